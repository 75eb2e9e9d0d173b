package dev.autoease.processor.read.syntax;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.text.Quotes;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Keeps a curve from being dropped as part of a label, as {@code ease-out} would be in {@code
 * ease-out old = ease-in}. A label may well be named after a curve, as in {@code linear: [0, 0, 1,
 * 1]}.
 */
record Labels(Predicate<String> isCurve) {
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** A coordinate on its own, or after a bracket or a path's command. */
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[\\[mlhvcsqt]?[-+.]*+\\d[-+.\\d]*+[\\]f]?");

  private static final Pattern TYPE = Pattern.compile("(?:[a-z]\\w*+\\.)*+[A-Z][a-z]\\w*+");
  private static final Pattern NAME = Pattern.compile("(?:\\? )?\\p{javaJavaIdentifierStart}\\S*+");

  /** The label's last token is its sign. An error quotes the {@code statement}. */
  void check(List<Token> label, String statement) throws Rejected {
    if (!label.isEmpty() && holdsCurve(label.subList(0, label.size() - 1))) {
      throw new Rejected(Message.TWO_IN_TEXT, Quotes.of(statement));
    }
  }

  private boolean holdsCurve(List<Token> words) {
    String whole = words.stream().map(Token::unquoted).collect(joining("-"));
    if (isCurve.test(whole)) {
      // A curve's name has no digit.
      return DIGIT.matcher(whole).find();
    }
    return IntStream.range(0, words.size())
        .anyMatch(
            i ->
                (isNumber(words, i) && isNumber(words, i + 1))
                    || (isCurve.test(words.get(i).text()) && !isNameOrType(words, i)));
  }

  private static boolean isNumber(List<Token> words, int index) {
    return index < words.size() && NUMBER.matcher(words.get(index).text()).matches();
  }

  /** As in {@code val easeOut: Easing}, {@code val standard: Ease?} and {@code Ease standard}. */
  private static boolean isNameOrType(List<Token> words, int index) {
    String after = words.stream().skip(index + 1L).map(Token::text).collect(joining(" "));
    boolean beforeColon = words.stream().limit(index).noneMatch(word -> word.is(":"));
    boolean ofType = TYPE.matcher(words.get(index).text()).matches();
    return after.isEmpty()
        || after.equals("?")
        || (beforeColon && (after.startsWith(":") || (ofType && NAME.matcher(after).matches())));
  }
}
