package dev.autoease.benchmarks;

import dev.autoease.benchmarks.KotlinBenchmark.Overload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** Kotlin classes against the Java ones on the JVM, and against Compose's own on JS and Wasm. */
final class KotlinSuite {
  private static final Path FOLDER = Path.of("target", "kotlin").toAbsolutePath();

  private final List<WideSet.Cubic> curves;

  private KotlinSuite(List<WideSet.Cubic> curves) {
    this.curves = curves;
  }

  static String run()
      throws IOException, ReflectiveOperationException, InterruptedException, RunnerException {
    KotlinSuite suite =
        new KotlinSuite(
            Stream.concat(
                    WideSet.read(Path.of(System.getProperty("curves", "wide-curves.tsv")))
                        .curves()
                        .stream(),
                    Curve.TRIPLE.stream()
                        .map(each -> new WideSet.Cubic(each.x1, each.y1, each.x2, each.y2)))
                .distinct()
                .toList());
    KotlinSources sources = new KotlinSources(suite.curves);
    Javac.clean(FOLDER);
    Path kotlin = write("common/Curves.kt", sources.kotlin());
    write("common/Easing.kt", KotlinSources.easingStub());
    write("java/Curves.java", sources.java());
    KotlinTools.generate(FOLDER.resolve("common"), FOLDER);
    List<Path> files = new ArrayList<>(List.of(kotlin));
    try (Stream<Path> made = Files.list(FOLDER.resolve("made"))) {
      made.forEach(files::add);
    }
    KotlinTools.compileForJvm(files, KotlinBenchmark.CLASSES);
    Javac.compile(
        Release.CURRENT,
        FOLDER.resolve("java"),
        FOLDER.resolve("java-made"),
        KotlinBenchmark.CLASSES);
    files.add(write("Main.kt", sources.webMain()));
    return suite.onJvm() + "\n" + suite.onWeb(files);
  }

  private String onJvm() throws RunnerException {
    int eachTurn = Overload.values().length * KotlinBenchmark.LOOPS.size();
    double[] times =
        new Runner(
                Scores.steady(KotlinBenchmark.class)
                    .jvmArgsAppend("-Xbatch")
                    .warmupIterations(0)
                    .measurementIterations(curves.size() * KotlinBenchmark.TURNS * eachTurn)
                    .measurementTime(TimeValue.milliseconds(5))
                    .build())
            .runSingle().getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .mapToDouble(each -> each.getPrimaryResult().getScore())
                .toArray();
    Markdown table =
        new Markdown("On the JVM, " + curves.size() + " curves", "x the Java class", "The least");
    for (Overload overload : Overload.values()) {
      IntToDoubleFunction ratio =
          curve ->
              IntStream.range(0, KotlinBenchmark.TURNS)
                  .map(
                      turn ->
                          (curve * KotlinBenchmark.TURNS + turn) * eachTurn
                              + 2 * List.of(Overload.values()).indexOf(overload))
                  .mapToDouble(java -> times[java] / times[java + 1])
                  .sorted()
                  .toArray()[KotlinBenchmark.TURNS / 2];
      table.row(overload.name(), mean(ratio), least(ratio));
    }
    return table.toString();
  }

  private String onWeb(List<Path> sources) throws IOException, InterruptedException {
    Markdown table =
        new Markdown(
            "Under Node", "Compose, ns", "Ours, ns", "x Compose", "The least", "slope, ns");
    for (String target : List.of("JS", "Wasm")) {
      String output = KotlinTools.runOnWeb(target.equals("Wasm"), sources, FOLDER.resolve(target));
      write(target + ".txt", output);
      List<double[]> rows =
          output
              .lines()
              .map(
                  line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
              .toList();
      IntToDoubleFunction ratio = curve -> rows.get(curve)[0] / rows.get(curve)[1];
      table.row(
          target,
          mean(curve -> rows.get(curve)[0]),
          mean(curve -> rows.get(curve)[1]),
          mean(ratio),
          least(ratio),
          mean(curve -> rows.get(curve)[2]));
    }
    return table.toString();
  }

  private String mean(IntToDoubleFunction figure) {
    return Markdown.number(
        Scores.geometricMean(IntStream.range(0, curves.size()).mapToDouble(figure)));
  }

  private String least(IntToDoubleFunction figure) {
    int curve =
        IntStream.range(0, curves.size())
            .boxed()
            .min(Comparator.comparingDouble(figure::applyAsDouble))
            .orElseThrow();
    return Markdown.number(figure.applyAsDouble(curve))
        + " at ("
        + curves.get(curve).numbers()
        + ")";
  }

  private static Path write(String name, String text) throws IOException {
    Path file = FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
