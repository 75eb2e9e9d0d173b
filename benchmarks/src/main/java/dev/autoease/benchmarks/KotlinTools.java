package dev.autoease.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kotlin.Unit;

/** Runs KSP's common task, and the Kotlin compilers that the processor's tests use. */
final class KotlinTools {
  private static final Path TOOLS = Path.of("..", "processor", "src", "test", "tools", "pom.xml");

  /** What Kotlin 2.4's Gradle plugin gives Binaryen for a production build. */
  private static final String BINARYEN_OPTIONS =
      """
      --enable-gc --enable-reference-types --enable-exception-handling --enable-bulk-memory
      --enable-stack-switching --enable-multivalue --enable-nontrapping-float-to-int
      --no-inline=kotlin.wasm.internal.throwValue --no-inline=kotlin.wasm.internal.getKotlinException
      --no-inline=kotlin.wasm.internal.jsToKotlinStringAdapter --inline-functions-with-loops
      --traps-never-happen --fast-math --closed-world --type-ssa -O3 -O3 --gufa -O3 --type-merging -O3 -Oz""";

  private KotlinTools() {}

  /** Generates the classes of some sources into the folder {@code made} in {@code base}. */
  static void generate(Path sources, Path base)
      throws IOException, InterruptedException, ClassNotFoundException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-module-name=m",
                "-language-version=2.3",
                "-api-version=2.3",
                "-targets=",
                "-libraries=" + Release.locationOf(Unit.class),
                "-source-roots=" + sources,
                "-project-base-dir=" + base,
                "-output-base-dir=" + base.resolve("made"),
                "-caches-dir=" + base.resolve("caches"),
                "-processor-options=autoease.annotation=Curve"));
    Stream.of("kotlin", "class", "resource")
        .forEach(kind -> words.add("-" + kind + "-output-dir=" + base.resolve("made")));
    words.add(Release.CURRENT.jar().toString());
    java("ksp", "com.google.devtools.ksp.cmdline.KSPCommonMain", words);
  }

  static void compileForJvm(List<Path> sources, Path classes)
      throws IOException, InterruptedException {
    kotlinc(
        "jvm.K2JVMCompiler",
        List.of("-no-stdlib", "-cp", fetch("compose"), "-d", classes),
        sources);
  }

  /** Compiles a program for JS or Wasm, and returns its script. */
  static Path compileForWeb(boolean wasm, List<Path> sources, Path out)
      throws IOException, InterruptedException {
    String main = wasm ? "js.KotlinWasmCompiler" : "js.K2JSCompiler";
    String libraries =
        Stream.of(fetch("multiplatform,compose-web").split(File.pathSeparator, -1))
            .filter(file -> file.endsWith(".klib") && file.contains("-wasm-js-") == wasm)
            .collect(joining(File.pathSeparator));
    List<Object> options =
        List.of(
            wasm ? "-Xwasm-target=wasm-js" : "-module-kind=commonjs",
            "-nowarn",
            "-libraries",
            libraries,
            "-ir-output-name",
            "m",
            "-ir-output-dir");
    kotlinc(main, options, List.of(out, "-Xmulti-platform", asCommon(sources)), sources);
    kotlinc(
        main,
        options,
        List.of(
            out.resolve("linked"),
            "-Xinclude=" + out.resolve("m.klib"),
            "-Xir-produce-js",
            "-Xir-dce",
            "-Xpartial-linkage-loglevel=silent"));
    return out.resolve(wasm ? "linked/m.mjs" : "linked/m.js");
  }

  /** Links a program for this machine as a release build does, and returns what it prints. */
  static String runOnNative(List<Path> sources, Path out) throws IOException, InterruptedException {
    Path program = Files.createDirectories(out).resolve("m.kexe");
    run(
        Stream.concat(
            Stream.of(
                "kotlinc-native",
                "-opt",
                "-nowarn",
                "-no-default-libs",
                "-Xkonan-data-dir=" + out,
                "-Xmulti-platform",
                asCommon(sources),
                "-o",
                program),
            sources.stream()));
    return run(Stream.of(program));
  }

  private static String asCommon(List<Path> sources) {
    return "-Xcommon-sources=" + sources.stream().map(Path::toString).collect(joining(","));
  }

  /** Replaces the Wasm module beside a script by what Binaryen makes of it. */
  static void optimise(Path script) throws IOException, InterruptedException {
    Path module = script.resolveSibling("m.wasm");
    run(
        Stream.of(
                Stream.of(System.getProperty("wasm.opt", "wasm-opt"), module, "-o", module),
                Stream.of(BINARYEN_OPTIONS.split("\\s", -1)))
            .flatMap(words -> words));
  }

  /** Returns what a script prints under Node. */
  static String runOnWeb(Path script) throws IOException, InterruptedException {
    return run(Stream.of(System.getProperty("node", "node"), script));
  }

  private static void kotlinc(String main, List<?>... words)
      throws IOException, InterruptedException {
    java("kotlinc", "org.jetbrains.kotlin.cli." + main, words);
  }

  private static void java(String tool, String main, List<?>... words)
      throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    run(
        Stream.concat(
            Stream.of(java, "-cp", fetch(tool), main), Stream.of(words).flatMap(List::stream)));
  }

  /** Returns the class path of some profiles of the tools. */
  private static String fetch(String profiles) throws IOException, InterruptedException {
    Path list = Path.of("target", profiles + ".txt").toAbsolutePath();
    if (!Files.exists(list)) {
      Path maven = Path.of(System.getProperty("maven.home", ""), "bin", "mvn");
      run(
          Stream.of(
              maven,
              "-q",
              "-f",
              TOOLS,
              "-P" + profiles,
              "dependency:build-classpath",
              "-Dmdep.outputFile=" + list));
    }
    return Files.readString(list);
  }

  private static String run(Stream<?> words) throws IOException, InterruptedException {
    List<String> command = words.map(String::valueOf).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command.get(0) + " failed: " + output);
    }
    return output;
  }
}
