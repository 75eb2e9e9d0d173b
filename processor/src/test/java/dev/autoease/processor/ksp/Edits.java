package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;

/**
 * Plays a script of edits on a module. After each, an incremental run must leave what a clean one
 * leaves.
 *
 * <p>A line {@code File.kt: text} writes a file and {@code File.kt:} deletes it. A line {@code =>
 * text} runs KSP, and the text must be in a message or a generated file. With {@code =/> text} it
 * must be in none.
 */
final class Edits {
  private Edits() {}

  static void play(KspModule module, String script) throws IOException {
    for (String line : script.lines().toList()) {
      if (line.startsWith("=")) {
        KspModule.Outcome incremental = module.runIncrementally();
        KspModule.Outcome clean = module.runClean();
        assertWithMessage(line).that(incremental.messages()).isEqualTo(clean.messages());
        assertWithMessage(line)
            .that(incremental.files().keySet())
            .isEqualTo(clean.files().keySet());
        assertWithMessage(line).that(incremental.files()).isEqualTo(clean.files());
        assertWithMessage("%s in %s", line, clean.messages())
            .that(clean.toString().contains(line.split(" ", 2)[1]))
            .isEqualTo(line.startsWith("=> "));
      } else if (line.endsWith(":")) {
        module.delete(line.split(":", 2)[0]);
      } else {
        module.write(
            line.split(":", 2)[0], line.split(": ", 2)[1].replace("OP", "DoubleUnaryOperator"));
      }
    }
  }
}
