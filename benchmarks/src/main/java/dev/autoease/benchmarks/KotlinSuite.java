package dev.autoease.benchmarks;

import dev.autoease.benchmarks.KotlinBenchmark.Overload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Kotlin classes against the Java ones on the JVM, against Compose's own on JS and Wasm, and
 * against Newton's method on Native.
 */
final class KotlinSuite {
  private static final Path FOLDER = Path.of("target", "kotlin").toAbsolutePath();

  private final WideSet set;

  private KotlinSuite(List<WideSet.Cubic> curves) {
    set = new WideSet(curves);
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
    KotlinSources sources = new KotlinSources(suite.set.curves());
    Javac.clean(FOLDER);
    Path kotlin = write("common/Curves.kt", sources.kotlin());
    Path easing = write("common/Easing.kt", KotlinSources.easingStub());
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
    return String.join(
        "\n",
        suite.onJvm(),
        suite.onWeb(with(files, write("Web.kt", sources.webMain()))),
        suite.onNative(with(files, easing, write("Native.kt", sources.nativeMain()))));
  }

  private static List<Path> with(List<Path> files, Path... more) {
    return Stream.concat(files.stream(), Stream.of(more)).toList();
  }

  private String onJvm() throws RunnerException {
    int eachTurn = Overload.values().length * KotlinBenchmark.LOOPS.size();
    Turns turns =
        Turns.measure(
            Scores.options(KotlinBenchmark.class)
                .jvmArgsAppend("-Xbatch")
                .measurementTime(TimeValue.milliseconds(5)),
            set.curves().size(),
            KotlinBenchmark.TURNS,
            eachTurn);
    Markdown table =
        new Markdown(
            "On the JVM, " + set.curves().size() + " curves", "x the Java class", "The least");
    for (Overload overload : Overload.values()) {
      int java = 2 * List.of(Overload.values()).indexOf(overload);
      IntToDoubleFunction ratio = curve -> turns.ratio(curve, java, java + 1);
      table.row(overload.name(), set.mean(ratio), set.least(ratio));
    }
    return table.toString();
  }

  private String onWeb(List<Path> sources) throws IOException, InterruptedException {
    Markdown table =
        new Markdown(
            "Under Node",
            "Compose, ns",
            "Ours, ns",
            "x Compose",
            "The least",
            "slope, ns",
            "Empty, ns");
    addRow(table, "JS", KotlinTools.compileForWeb(false, sources, FOLDER.resolve("JS")));
    Path wasm = KotlinTools.compileForWeb(true, sources, FOLDER.resolve("Wasm"));
    List<Double> hashes = addRow(table, "Wasm", wasm);
    KotlinTools.optimise(wasm);
    if (!addRow(table, "Wasm after Binaryen", wasm).equals(hashes)) {
      throw new IllegalStateException("Binaryen changed our results.");
    }
    return table.toString();
  }

  /** Runs a script, and returns the hash of each curve's results. */
  private List<Double> addRow(Markdown table, String target, Path script)
      throws IOException, InterruptedException {
    List<double[]> rows = rows(target, KotlinTools.runOnWeb(script));
    IntToDoubleFunction ratio = curve -> rows.get(curve)[0] / rows.get(curve)[1];
    table.row(
        target,
        set.mean(curve -> rows.get(curve)[0]),
        set.mean(curve -> rows.get(curve)[1]),
        set.mean(ratio),
        set.least(ratio),
        set.mean(curve -> rows.get(curve)[2]),
        set.mean(curve -> rows.get(curve)[3]));
    return rows.stream().map(row -> row[4]).toList();
  }

  private String onNative(List<Path> sources) throws IOException, InterruptedException {
    List<double[]> rows =
        rows("Native", KotlinTools.runOnNative(sources, FOLDER.resolve("Native")));
    Markdown table = new Markdown("On Native", "ns", "x Newton", "The least");
    List<String> subjects = List.of("Newton's method", "closed form", "TABLE");
    for (int i = 0; i < 2 * subjects.size(); i++) {
      int own = i;
      int newton = i - i % subjects.size();
      IntToDoubleFunction ratio = curve -> rows.get(curve)[newton] / rows.get(curve)[own];
      table.row(
          subjects.get(own - newton) + (newton == 0 ? ", Float" : ", Double"),
          set.mean(curve -> rows.get(curve)[own]),
          set.mean(ratio),
          own == newton ? "" : set.least(ratio));
    }
    table.row("an empty easing", set.mean(curve -> rows.get(curve)[2 * subjects.size()]), "", "");
    return table.toString();
  }

  /** Keeps a program's output, and returns the numbers that it has for each curve. */
  private static List<double[]> rows(String target, String output) throws IOException {
    write(target + ".txt", output);
    return output
        .lines()
        .map(line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static Path write(String name, String text) throws IOException {
    Path file = FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
