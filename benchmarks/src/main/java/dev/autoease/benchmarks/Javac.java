package dev.autoease.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Runs javac with the processor and the annotations of this build. */
final class Javac {
  private Javac() {}

  static void compile(Path sources, Path generated, Path classes) throws IOException {
    run(
        sources,
        classes,
        "-processor",
        "dev.autoease.processor.EasingProcessor",
        "-s",
        Files.createDirectories(generated).toString());
  }

  static void run(Path sources, Path classes, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            Files.createDirectories(classes).toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The curves did not compile.");
    }
  }

  /** Leaves an empty folder. */
  static void clean(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
  }
}
