package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoease.processor.testing.Platform;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real Kotlin compilers for the JVM and the web. They are loaded once, for all tests. */
final class Kotlinc {
  private static ClassLoader loader;

  private Kotlinc() {}

  static String libraries() throws IOException, InterruptedException {
    return Platform.COMPOSE.classPath() + File.pathSeparator + Platform.ANNOTATIONS;
  }

  static void compile(Path classes, Path... sources) throws IOException, InterruptedException {
    run(
        "jvm.K2JVMCompiler",
        Stream.of(sources).map(Path::toString).toList(),
        "-no-stdlib",
        "-no-reflect",
        "-jvm-target",
        "17",
        "-cp",
        libraries(),
        "-d",
        classes.toString());
  }

  /** Runs a compiler of the package {@code org.jetbrains.kotlin.cli}, which must succeed. */
  static synchronized void run(String compiler, List<String> words, String... more)
      throws IOException, InterruptedException {
    if (loader == null) {
      loader = Platform.KOTLINC.newLoader();
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try {
      Class<?> type = loader.loadClass("org.jetbrains.kotlin.cli." + compiler);
      Object exit =
          type.getMethod("exec", PrintStream.class, String[].class)
              .invoke(
                  type.getConstructor().newInstance(),
                  new PrintStream(log, true, UTF_8),
                  Stream.concat(Stream.of(more), words.stream()).toArray(String[]::new));
      assertWithMessage(log.toString(UTF_8)).that(exit.toString()).isEqualTo("OK");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(compiler, e);
    }
  }
}
