package dev.autoease.processor.ksp;

import dev.autoease.processor.testing.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real Kotlin compiler, in a JVM of its own. */
final class Kotlinc {
  private Kotlinc() {}

  static String libraries() throws IOException, InterruptedException {
    return Platform.COMPOSE.classPath() + File.pathSeparator + Platform.ANNOTATIONS;
  }

  static void compile(Path classes, Path... sources) throws IOException, InterruptedException {
    Platform.KOTLINC.run(
        List.of(),
        Stream.concat(
                Stream.of(
                    "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                    "-no-stdlib",
                    "-no-reflect",
                    "-jvm-target",
                    "17",
                    "-cp",
                    libraries(),
                    "-d",
                    classes.toString()),
                Stream.of(sources).map(Path::toString))
            .toArray());
  }
}
