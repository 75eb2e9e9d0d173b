package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.devtools.ksp.impl.KotlinSymbolProcessing;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.processing.KspJvmArgParserKt;
import com.google.devtools.ksp.processing.SymbolProcessorProvider;
import com.google.devtools.ksp.symbol.FileLocation;
import com.google.devtools.ksp.symbol.KSNode;
import dev.autoease.Easing;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Edits;
import dev.autoease.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kotlin.Unit;

/** A Kotlin module on disk, which KSP2 processes in this JVM. */
final class KspModule implements Edits.Target {
  /**
   * What a run said and left.
   *
   * @param messages each as "e: File.kt:line: text", or with "w" for a warning
   * @param files by their path below the output folder
   */
  record Outcome(List<String> messages, Map<String, String> files) {
    boolean passed() {
      return messages.stream().noneMatch(message -> message.startsWith("e: "));
    }
  }

  private final Path folder = Compiler.newFolder();
  private final Path sources = folder.resolve("src");
  private final List<String> libraries =
      new ArrayList<>(List.of(locationOf(Unit.class), locationOf(Easing.class)));
  private final List<String> options = new ArrayList<>();
  private final List<SymbolProcessorProvider> providers =
      new ArrayList<>(List.of(new EasingProcessorProvider()));
  private final Set<String> changedClasses = new TreeSet<>();
  private Map<String, String> lastPassed;

  static String locationOf(Class<?> type) {
    return new File(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .getPath();
  }

  void write(String name, String text) throws IOException {
    Edits.write(sources.resolve(name), text);
  }

  @Override
  public Path sources() {
    return sources;
  }

  @Override
  public String rebuild(String step) throws IOException {
    Outcome incremental = runIncrementally();
    Outcome clean = runClean();
    assertWithMessage(step).that(incremental.messages()).isEqualTo(clean.messages());
    assertWithMessage(step).that(incremental.files().keySet()).isEqualTo(clean.files().keySet());
    assertWithMessage(step).that(incremental.files()).isEqualTo(clean.files());
    return clean.toString();
  }

  void addOption(String option) {
    options.add(option);
  }

  void addProcessor(SymbolProcessorProvider provider) {
    providers.add(provider);
  }

  /** Puts a library in the place of the last one. These are its classes that differ. */
  void useLibrary(Path classes, String... changed) {
    libraries.subList(2, libraries.size()).clear();
    libraries.add(classes.toString());
    changedClasses.addAll(List.of(changed));
  }

  Outcome runClean() throws IOException {
    return runCleanIn(Compiler.newFolder());
  }

  /** Leaves the generated sources in {@code made} below that folder. */
  Outcome runCleanIn(Path base) throws IOException {
    return run(base, List.of());
  }

  /**
   * Runs as Gradle's task does: with empty output, and the changes since the last run that passed.
   */
  Outcome runIncrementally() throws IOException {
    Map<String, String> now = Build.filesUnder(sources);
    List<String> more = new ArrayList<>(List.of("-incremental=true"));
    if (lastPassed != null) {
      addList(
          more,
          "-modified-sources=",
          now.keySet().stream()
              .filter(name -> !now.get(name).equals(lastPassed.get(name)))
              .map(sources::resolve));
      addList(
          more,
          "-removed-sources=",
          lastPassed.keySet().stream()
              .filter(name -> !now.containsKey(name))
              .map(sources::resolve));
      addList(more, "-changed-classes=", changedClasses.stream());
    }
    if (Files.exists(folder.resolve("made"))) {
      MoreFiles.deleteRecursively(folder.resolve("made"), RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Outcome outcome = run(folder, more);
    if (outcome.passed()) {
      lastPassed = now;
      changedClasses.clear();
    }
    return outcome;
  }

  private static void addList(List<String> words, String option, Stream<?> values) {
    String list = values.map(String::valueOf).collect(joining(File.pathSeparator));
    if (!list.isEmpty()) {
      words.add(option + list);
    }
  }

  private Outcome run(Path base, List<String> more) throws IOException {
    Path made = Files.createDirectories(base.resolve("made"));
    List<String> words =
        new ArrayList<>(
            List.of(
                "-module-name=b",
                "-jvm-target=17",
                "-language-version=2.3",
                "-api-version=2.3",
                "-jdk-home=" + Tools.THIS_JDK,
                "-libraries=" + String.join(File.pathSeparator, libraries),
                "-source-roots=" + sources,
                "-java-source-roots=" + sources,
                "-project-base-dir=" + folder,
                "-output-base-dir=" + made,
                "-caches-dir=" + base.resolve("caches")));
    Stream.of("kotlin", "java", "class", "resource")
        .forEach(kind -> words.add("-" + kind + "-output-dir=" + made.resolve(kind)));
    words.addAll(options);
    words.addAll(more);
    Log log = new Log(new ArrayList<>());
    new KotlinSymbolProcessing(
            KspJvmArgParserKt.kspJvmArgParser(words.toArray(String[]::new)).getFirst(),
            providers,
            log)
        .execute();
    return new Outcome(log.messages(), Build.filesUnder(made));
  }

  private record Log(List<String> messages) implements KSPLogger {
    @Override
    public void logging(String message, KSNode node) {}

    @Override
    public void info(String message, KSNode node) {}

    @Override
    public void warn(String message, KSNode node) {
      messages.add("w: " + place(node) + message);
    }

    @Override
    public void error(String message, KSNode node) {
      messages.add("e: " + place(node) + message);
    }

    @Override
    public void exception(Throwable thrown) {
      throw new AssertionError(thrown);
    }

    private static String place(KSNode node) {
      return node != null && node.getLocation() instanceof FileLocation place
          ? Path.of(place.getFilePath()).getFileName() + ":" + place.getLineNumber() + ": "
          : "";
    }
  }

  /** Copies a folder of {@code src/test/resources/kotlin}, and returns its files by name. */
  Map<String, String> copy(String resources) throws IOException {
    Map<String, String> files =
        Build.filesUnder(Path.of("src", "test", "resources", "kotlin", resources));
    Files.createDirectories(sources);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(sources.resolve(file.getKey()), file.getValue());
    }
    return files;
  }
}
