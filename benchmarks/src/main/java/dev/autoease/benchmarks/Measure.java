package dev.autoease.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the suites named in its argument, with commas between them, and prints their tables. */
public final class Measure {
  private Measure() {}

  public static void main(String[] arguments) throws Exception {
    Ours.generateAll();
    StringBuilder tables = new StringBuilder("\nJDK " + Runtime.version() + "\n");
    for (String suite : arguments[0].split(",", -1)) {
      tables
          .append('\n')
          .append(
              switch (suite) {
                case "scalar" -> ScalarSuite.run();
                case "tiers" -> TierSuite.run();
                case "pieces" -> PiecesSuite.run();
                case "wide" -> WideSuite.run();
                case "methods" -> MethodsSuite.run();
                case "footprint" -> FootprintSuite.run();
                case "build" -> BuildSuite.run();
                case "ksp" -> KspSuite.run();
                case "kotlin" -> KotlinSuite.run();
                default ->
                    throw new IllegalArgumentException(
                        "No suite is called "
                            + suite
                            + ". Use scalar, tiers, pieces, wide, methods, footprint, build, ksp or kotlin.");
              });
    }
    Files.writeString(Path.of("target", "results.md"), tables);
    System.out.println(tables);
  }
}
