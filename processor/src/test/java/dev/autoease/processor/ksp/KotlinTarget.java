package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Arm64;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Platform;
import dev.autoease.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A platform that common Kotlin is compiled for and run on. Compose's {@code Easing} is at hand,
 * except on Native.
 */
enum KotlinTarget {
  JVM,
  JS,
  WASM,
  LINUX_X64,
  LINUX_ARM64,
  /** Only a Mac can link for it, so it ends as a klib. */
  IOS_ARM64;

  /** Node runs Kotlin's Wasm from this version on. */
  private static final int NODE_VERSION = 24;

  /** Returns the common part of Compose's animation library. */
  static Path compose() throws IOException, InterruptedException {
    return CommonLibrary.in(library("animation-core"));
  }

  /**
   * Compiles common sources with warnings as errors.
   *
   * @param mainClass the JVM's name for the file with {@code main}
   */
  Program compile(String mainClass, List<String> flags, Path... folders)
      throws IOException, InterruptedException {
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
    switch (this) {
      case JVM ->
          Kotlinc.run(
              "jvm.K2JVMCompiler",
              words,
              "-no-stdlib",
              "-no-reflect",
              "-cp",
              Platform.COMPOSE.classPath(),
              "-d",
              out.toString());
      case JS, WASM -> {
        // Compose's own dependencies are left out, since its interface needs none of them.
        webCompiler(words, out);
        webCompiler(
            List.of(
                "-Xinclude=" + out.resolve("m.klib"),
                "-Xir-produce-js",
                "-Xir-dce",
                "-Xpartial-linkage-loglevel=silent"),
            out.resolve("linked"));
      }
      case LINUX_X64, LINUX_ARM64 ->
          nativeCompiler(words, out, "-opt", "-entry", mainClass.replaceAll("\\w+$", "main"));
      case IOS_ARM64 -> nativeCompiler(words, out, "-produce", "library");
    }
    return new Program(this, out, mainClass);
  }

  /** What a compiler left in a folder. */
  record Program(KotlinTarget target, Path folder, String mainClass) {
    /** Returns what it prints. */
    String run() throws IOException, InterruptedException {
      return switch (target) {
        case JVM -> Tools.jdkTool(Tools.THIS_JDK, "java", javaArguments());
        case JS -> Tools.run(List.of("node", folder.resolve("linked/m.js").toString()));
        case WASM -> {
          requireNodeForWasm();
          yield Tools.run(List.of("node", folder.resolve("linked/m.mjs").toString()));
        }
        case LINUX_X64 -> Tools.run(List.of(folder.resolve("m.kexe").toString()));
        case LINUX_ARM64 -> Arm64.run(folder.resolve("m.kexe"), List.of());
        case IOS_ARM64 -> throw new UnsupportedOperationException("A klib is no program.");
      };
    }

    List<String> javaArguments() throws IOException, InterruptedException {
      return List.of("-cp", Platform.COMPOSE.classPath() + File.pathSeparator + folder, mainClass);
    }
  }

  private void webCompiler(List<String> words, Path out) throws IOException, InterruptedException {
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

  /** The arguments go through a file, since many sources are too long for a command line. */
  private void nativeCompiler(List<String> words, Path out, String... more)
      throws IOException, InterruptedException {
    Path arguments = out.resolve("arguments");
    Files.write(
        arguments,
        Stream.concat(Stream.of(more), words.stream()).map(word -> '"' + word + '"').toList());
    Tools.run(
        List.of(
            "kotlinc-native",
            "-J-XX:+UseSerialGC",
            "-J-XX:ReservedCodeCacheSize=256m",
            // It would download a toolchain that is missing.
            "-Xoverride-konan-properties=airplaneMode=true",
            "-Xkonan-data-dir=" + out.resolve("konan"),
            "-no-default-libs",
            "-target",
            name().toLowerCase(Locale.ROOT),
            "-o",
            out.resolve("m").toString(),
            "@" + arguments));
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
