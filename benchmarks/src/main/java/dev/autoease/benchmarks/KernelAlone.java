package dev.autoease.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Strips the handling of the ends from generated array methods. What is left is the least that they
 * could take.
 */
final class KernelAlone {
  private KernelAlone() {}

  static void recompile(Path folder) throws IOException {
    Path sources = Files.createDirectories(folder.resolve("stripped"));
    for (Curve curve : Curve.COMMON) {
      Files.writeString(
          sources.resolve(curve + ".java"),
          strip(Files.readString(folder.resolve(curve + ".java"))));
    }
    Javac.run(List.of(), sources, folder, "-proc:none");
  }

  private static String strip(String source) {
    String loop = "for \\([^)]*\\) \\{\\s*";
    String stripped =
        source
            .replaceAll(loop + "outs?\\[i] = Math.min\\(Math.max\\(ins[^}]*}", "")
            .replaceAll("\\w+ (low|high|excess) = [^;]*;", "")
            .replace(" - excess", "")
            .replaceAll(loop + "outs\\[i] = [^;]*ys\\[i][^}]*}", "")
            .replaceAll("(?<![a-z])ys\\[i] =", "outs[i] =")
            .replaceAll("(= |abs\\()outs?\\[i]", "$1ins[i]");
    if (stripped.contains("Math.max(ins")
        || stripped.contains("(low ")
        || stripped.equals(source)) {
      throw new IllegalStateException("The array methods have changed their shape.");
    }
    return stripped;
  }
}
