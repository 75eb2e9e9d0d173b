package dev.autoease.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;

/** Tables of declarations, each followed by what its error says. # is the constant's name. */
public final class Mistakes {
  private Mistakes() {}

  /** Asserts that each line gets just the error that its comment quotes. */
  public static Build assertErrors(Compiler compiler, String mistakes, String rest) {
    List<String> lines = mistakes.lines().toList();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String declaration = lines.get(i).substring(0, lines.get(i).lastIndexOf(" // "));
      source
          .append(declaration.replace("#", "C" + i).replace(" OP ", " DoubleUnaryOperator "))
          .append('\n');
    }
    Build build = compiler.motion(source + rest);
    for (int i = 0; i < lines.size(); i++) {
      String prefix = (i + 2) + ": ";
      List<String> errors =
          build.errors().stream().filter(error -> error.startsWith(prefix)).toList();
      assertWithMessage(lines.get(i)).that(errors).hasSize(1);
      assertThat(errors.get(0))
          .contains(lines.get(i).substring(lines.get(i).lastIndexOf(" // ") + 4));
    }
    assertThat(build.errors()).hasSize(lines.size());
    return build;
  }
}
