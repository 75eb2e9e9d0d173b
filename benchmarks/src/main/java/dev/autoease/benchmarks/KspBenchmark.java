package dev.autoease.benchmarks;

import static java.util.stream.Collectors.joining;

import com.google.devtools.ksp.impl.KotlinSymbolProcessing;
import com.google.devtools.ksp.processing.KspGradleLogger;
import com.google.devtools.ksp.processing.KspJvmArgParserKt;
import com.google.devtools.ksp.processing.SymbolProcessorProvider;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kotlin.Unit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One run of KSP in a warm JVM, on a module of 40 random curves in four files and one file with
 * none.
 */
@State(Scope.Thread)
public class KspBenchmark {
  private static final int FILES = 4;
  private static final int PER_FILE = 10;

  /** What is run. */
  public enum Run {
    FULL,
    UNRELATED_EDIT
  }

  /** Whether the build tool keeps the processor's classes between runs. */
  public enum Loading {
    KEPT,
    AFRESH
  }

  @Param public Release release = Release.CURRENT;
  @Param public Run run = Run.FULL;
  @Param public Loading loading = Loading.KEPT;

  @Param("ALGEBRAIC")
  public String strategy = "ALGEBRAIC";

  private final Path folder = Path.of("target", "ksp-cost").toAbsolutePath();
  private final Path unrelated = folder.resolve("src").resolve("Unrelated.kt");
  private List<SymbolProcessorProvider> providers = List.of();
  private int edits;

  @Setup
  public void writeSources() throws IOException {
    Javac.clean(folder);
    Files.createDirectories(folder.resolve("src"));
    Random random = new Random(1);
    for (int file = 0; file < FILES; file++) {
      StringBuilder source =
          new StringBuilder("package p\nimport dev.autoease.Easing\nobject Set" + file + " {\n");
      for (int i = 0; i < PER_FILE; i++) {
        source.append(
            "@Easing(%s, strategy = Easing.Strategy.%s) val C%d: java.util.function.DoubleUnaryOperator = Set%d_C%3$d()\n"
                .formatted(Inputs.randomCurve(random), strategy, i, file));
      }
      Files.writeString(unrelated.resolveSibling("Set" + file + ".kt"), source.append("}\n"));
    }
  }

  /** Gradle empties the output before each run, and KSP puts back what it holds to be clean. */
  @Setup(Level.Iteration)
  public void edit() throws IOException, ReflectiveOperationException {
    Files.writeString(unrelated, "package p\nfun unrelated() = " + ++edits);
    Javac.clean(folder.resolve("made"));
    if (providers.isEmpty() || loading == Loading.AFRESH) {
      providers =
          List.of(
              release
                  .newLoader()
                  .loadClass("dev.autoease.processor.ksp.EasingProcessorProvider")
                  .asSubclass(SymbolProcessorProvider.class)
                  .getConstructor()
                  .newInstance());
    }
  }

  @Benchmark
  public void process() {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-module-name=p",
                "-jvm-target=17",
                "-language-version=2.3",
                "-api-version=2.3",
                "-jdk-home=" + System.getProperty("java.home"),
                "-libraries="
                    + Release.locationOf(Unit.class)
                    + File.pathSeparator
                    + Release.locationOf(dev.autoease.Easing.class),
                "-source-roots=" + folder.resolve("src"),
                "-project-base-dir=" + folder,
                "-output-base-dir=" + folder.resolve("made"),
                "-caches-dir=" + folder.resolve("caches"),
                "-incremental=true"));
    for (String kind : List.of("kotlin", "java", "class", "resource")) {
      words.add("-" + kind + "-output-dir=" + folder.resolve("made").resolve(kind));
    }
    Stream<Path> curves =
        IntStream.range(0, run == Run.FULL ? FILES : 0)
            .mapToObj(file -> unrelated.resolveSibling("Set" + file + ".kt"));
    words.add(
        Stream.concat(Stream.of(unrelated), curves)
            .map(Path::toString)
            .collect(joining(File.pathSeparator, "-modified-sources=", "")));
    KotlinSymbolProcessing.ExitCode exit =
        new KotlinSymbolProcessing(
                KspJvmArgParserKt.kspJvmArgParser(words.toArray(String[]::new)).getFirst(),
                providers,
                new KspGradleLogger(KspGradleLogger.LOGGING_LEVEL_WARN))
            .execute();
    if (exit != KotlinSymbolProcessing.ExitCode.OK) {
      throw new IllegalStateException("KSP refused the curves.");
    }
  }
}
