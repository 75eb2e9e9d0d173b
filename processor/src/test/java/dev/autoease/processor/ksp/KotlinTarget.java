package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Platform;
import dev.autoease.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A platform that common Kotlin is compiled for and run on, with Compose's {@code Easing} at hand.
 */
enum KotlinTarget {
  JVM,
  JS,
  WASM;

  /** Node runs Kotlin's Wasm from this version on. */
  private static final int NODE_VERSION = 24;

  /** Returns the common part of Compose's animation library. */
  static Path compose() throws IOException, InterruptedException {
    return CommonLibrary.in(library("animation-core"));
  }

  /** Compiles common sources with warnings as errors, and returns the folder of the output. */
  Path compile(List<String> flags, Path... folders) throws IOException, InterruptedException {
    List<String> files = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> all = Files.walk(folder)) {
        all.map(Path::toString).filter(name -> name.endsWith(".kt")).forEach(files::add);
      }
    }
    Path out = Compiler.newFolder();
    List<String> words =
        new ArrayList<>(
            List.of(
                "-Werror",
                "-Wextra",
                "-Xmulti-platform",
                "-Xcommon-sources=" + String.join(",", files)));
    words.addAll(flags);
    words.addAll(files);
    if (this == JVM) {
      Kotlinc.run(
          "jvm.K2JVMCompiler",
          words,
          "-no-stdlib",
          "-no-reflect",
          "-cp",
          Platform.COMPOSE.classPath(),
          "-d",
          out.toString());
      return out;
    }
    // Compose's own dependencies are left out, since its interface needs none of them.
    klibTool(words, out);
    klibTool(
        List.of(
            "-Xinclude=" + out.resolve("m.klib"),
            "-Xir-produce-js",
            "-Xir-dce",
            "-Xpartial-linkage-loglevel=silent"),
        out.resolve("linked"));
    return out;
  }

  /** Runs what {@link #compile} left, and returns what it prints. */
  String run(Path compiled, String mainClass) throws IOException, InterruptedException {
    if (this == WASM) {
      requireNodeForWasm();
    }
    return this == JVM
        ? Tools.jdkTool(
            Tools.THIS_JDK,
            "java",
            List.of("-cp", Platform.COMPOSE.classPath() + File.pathSeparator + compiled, mainClass))
        : Tools.run(
            List.of(
                "node", compiled.resolve(this == JS ? "linked/m.js" : "linked/m.mjs").toString()));
  }

  private void klibTool(List<String> words, Path out) throws IOException, InterruptedException {
    String suffix = this == JS ? "-js" : "-wasm-js";
    Kotlinc.run(
        this == JS ? "js.K2JSCompiler" : "js.KotlinWasmCompiler",
        words,
        this == JS ? "-module-kind=commonjs" : "-Xwasm-target=wasm-js",
        "-libraries",
        library("kotlin-stdlib" + suffix) + File.pathSeparator + library("animation-core" + suffix),
        "-ir-output-name",
        "m",
        "-ir-output-dir",
        out.toString());
  }

  private static String library(String name) throws IOException, InterruptedException {
    return Stream.of(Platform.MULTIPLATFORM.classPath().split(File.pathSeparator, -1))
        .filter(file -> Path.of(file).getFileName().toString().matches(name + "-\\d.*"))
        .findFirst()
        .orElseThrow();
  }

  /** An older Node would fail with a stack trace that does not name the cause. */
  private static void requireNodeForWasm() throws IOException, InterruptedException {
    String major = Tools.run(List.of("node", "-p", "process.versions.node.split('.')[0]"));
    assertWithMessage("Kotlin's Wasm needs a newer Node on the path")
        .that(Integer.parseInt(major.strip()))
        .isAtLeast(NODE_VERSION);
  }
}
