package dev.autoease.processor.read.paste;

import dev.autoease.processor.read.message.Message;
import dev.autoease.processor.read.message.Rejected;
import dev.autoease.processor.text.Quotes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells the attributes of Android's {@code <pathInterpolator>} for the parsers. */
final class AndroidAttributes {
  private static final Pattern ELEMENT =
      Pattern.compile(
          "(?:<\\?xml[^>]*+> ?)?(?:<pathInterpolator )?((?:android|xmlns):[^<>]*?) ?(?:/>|> ?</pathInterpolator>|>)?");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\G ?(android|xmlns):(\\w++) ?= ?(\"[^\"]*+\"|'[^']*+')");
  private static final List<String> CONTROLS =
      List.of("controlX1", "controlY1", "controlX2", "controlY2");

  private AndroidAttributes() {}

  /** Returns nothing unless the text is all attributes. */
  static Optional<String> asCss(String text) throws Rejected {
    Matcher element = ELEMENT.matcher(text);
    if (!element.matches()) {
      return Optional.empty();
    }
    List<MatchResult> attributes = ATTRIBUTE.matcher(element.group(1)).results().toList();
    if (attributes.isEmpty()
        || attributes.get(attributes.size() - 1).end() < element.group(1).length()) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    for (MatchResult attribute : attributes) {
      if (attribute.group(1).equals("android")) {
        names.add(attribute.group(2));
        values.put(
            attribute.group(2),
            attribute.group(3).substring(1, attribute.group(3).length() - 1).strip());
      }
    }
    if (names.equals(List.of("pathData"))) {
      return Optional.of("path(" + values.get("pathData") + ")");
    }
    List<String> numbers = CONTROLS.stream().map(values::get).takeWhile(Objects::nonNull).toList();
    if (names.size() == 2 && numbers.size() == 2) {
      throw SourceCode.quadratic(numbers.get(0), numbers.get(1));
    }
    if (names.size() != CONTROLS.size() || numbers.size() != CONTROLS.size()) {
      throw new Rejected(Message.ANDROID_ATTRIBUTES, Quotes.of(String.join(", ", names)));
    }
    return Optional.of("cubic-bezier(" + String.join(", ", numbers) + ")");
  }
}
