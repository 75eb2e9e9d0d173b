package dev.autoease.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.EasingProcessor;
import dev.autoease.processor.javac.ReportOptionProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** Runs the processor in a real compiler, on real files. */
public enum Compiler {
  JAVAC,
  ECJ;

  private static final String TOOLS =
      ".*\\b(symbol-processing-aa|error_prone|dataflow|protobuf|caffeine|guava|archunit|ecj|jsoup|junit)[-_][^/\\\\]*\\.jar";

  /** The tests' class path without the tools that they run, which would slow every compilation. */
  public static final String CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(entry -> !entry.matches(TOOLS))
          .collect(joining(File.pathSeparator));

  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|enum|record) ([^\\s(<{]+)");

  public Build compile(String... sources) {
    return compile(List.of(), List.of(), sources);
  }

  /** Compiles {@code p.Motion} with these members, the first of them on line 2. */
  public Build motion(String members) {
    return compile(motionSource(members));
  }

  public static String motionSource(String members) {
    return "package p; import dev.autoease.Easing; import dev.autoease.Easing.*;"
        + " import java.util.function.*; public class Motion {\n"
        + members
        + "\n}";
  }

  public Build compile(List<String> options, List<Processor> others, String... sources) {
    return compileIn(newFolder(), options, others, sources);
  }

  /** Compiles a build's own and generated sources with these, and solves no curve again. */
  public Build compileAgain(Build earlier, List<String> options, String... sources) {
    List<Path> files =
        Stream.of("src", "generated")
            .map(earlier.folder()::resolve)
            .flatMap(root -> Build.filesUnder(root).keySet().stream().map(root::resolve))
            .toList();
    return compileIn(
        newFolder(),
        Stream.concat(Stream.of("-proc:none"), options.stream()).toList(),
        List.of(),
        files,
        sources);
  }

  /** Compiles into a folder that may hold an earlier build, whose classes are then visible. */
  public Build compileIn(
      Path folder, List<String> options, List<Processor> others, String... sources) {
    return compileIn(folder, options, others, List.of(), sources);
  }

  private Build compileIn(
      Path folder,
      List<String> options,
      List<Processor> others,
      List<Path> more,
      String[] sources) {
    JavaCompiler compiler =
        this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      Path classes = Files.createDirectories(folder.resolve("classes"));
      List<String> all = new ArrayList<>(List.of("-d", classes.toString(), "-encoding", "UTF-8"));
      all.addAll(List.of("-s", Files.createDirectories(folder.resolve("generated")).toString()));
      all.addAll(List.of("-classpath", classes + File.pathSeparator + CLASS_PATH));
      all.addAll(
          this == JAVAC ? List.of("-Xmaxerrs", "1000") : List.of("-source", "17", "-target", "17"));
      all.addAll(options);

      JavaCompiler.CompilationTask task =
          compiler.getTask(
              this == JAVAC ? null : Writer.nullWriter(),
              files,
              diagnostics,
              all,
              null,
              files.getJavaFileObjectsFromFiles(
                  Stream.concat(write(folder, sources).stream(), more.stream())
                      .map(Path::toFile)
                      .toList()));
      List<Processor> processors = new ArrayList<>(others);
      processors.addAll(List.of(new EasingProcessor(), new ReportOptionProcessor()));
      task.setProcessors(processors);
      return new Build(folder, task.call(), diagnostics.getDiagnostics());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes each source to the file that its package and first type call for. */
  public static List<Path> write(Path folder, String... sources) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String source : sources) {
      Matcher packageName = PACKAGE.matcher(source);
      Matcher type = TYPE.matcher(source);
      Path directory =
          folder
              .resolve("src")
              .resolve(packageName.find() ? packageName.group(1).replace('.', '/') : "");
      Path file =
          Files.createDirectories(directory)
              .resolve((type.find() ? type.group(1) : "module-info") + ".java");
      paths.add(Files.writeString(file, source));
    }
    return paths;
  }

  /** Returns a new folder under {@code target}, where a failed test's files can be read. */
  public static Path newFolder() {
    try {
      return Files.createTempDirectory(
              Files.createDirectories(Path.of("target", "test-builds")), "build")
          .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
