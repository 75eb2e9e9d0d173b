package dev.autoease.processor.write.kotlin;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.Markup;
import java.util.List;

/** KDoc's markup, which is Markdown. */
final class KDoc implements Markup {
  /** Returns a method's doc. A link cannot pick an overload, so that is said in words. */
  static String of(String doc) {
    return doc.replaceAll("\\[([a-z]+)]", "[$1] of the `Double`");
  }

  /** Prints a doc comment, if there is any text. */
  static void print(Listing out, String doc) {
    List<String> lines = doc.lines().toList();
    if (lines.size() == 1 && doc.length() + "/**  */".length() <= KotlinCode.WIDTH) {
      out.add("/** " + lines.get(0) + " */\n");
    } else if (!lines.isEmpty()) {
      out.add(
          lines.stream()
              .map(line -> (" * " + line).stripTrailing())
              .collect(joining("\n", "/**\n", "\n */\n")));
    }
  }

  @Override
  public String code(String text) {
    return "`" + text + "`";
  }

  @Override
  public String paragraphStart() {
    return "";
  }

  @Override
  public String preformatted(String lines) {
    return "```text\n" + lines + "```\n";
  }
}
