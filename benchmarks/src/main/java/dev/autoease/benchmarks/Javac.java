package dev.autoease.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac with the annotations of this build. */
final class Javac {
  private Javac() {}

  static void compile(Release release, Path sources, Path generated, Path classes)
      throws IOException, ReflectiveOperationException {
    // A processor path would not do, since javac looks in its own class loader first.
    Processor processor =
        release
            .newLoader()
            .loadClass(Release.JAVAC_PROCESSOR)
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    run(List.of(processor), sources, classes, "-s", Files.createDirectories(generated).toString());
  }

  static void run(List<Processor> processors, Path sources, Path classes, String... options)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "-cp",
            Release.locationOf(dev.autoease.Easing.class).toString(),
            "-d",
            Files.createDirectories(classes).toString()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> paths = Files.walk(sources);
        StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              arguments,
              null,
              files.getJavaFileObjectsFromPaths(paths.filter(Files::isRegularFile).toList()));
      task.setProcessors(processors);
      if (!task.call()) {
        throw new IllegalStateException("The curves did not compile.");
      }
    }
  }

  /** Leaves an empty folder. */
  static void clean(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
