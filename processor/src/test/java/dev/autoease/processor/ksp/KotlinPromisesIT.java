package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.autoease.processor.ksp.KotlinTarget.Program;
import dev.autoease.processor.testing.Arm64;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.Promises;
import dev.autoease.processor.testing.Slow;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded declarations as Kotlin. They keep every promise on the JVM, and give the bits of the Java
 * classes on each platform, as those do on arm64. For a long run, give {@code -Ddeclarations} and
 * {@code -Dseed}.
 */
@ParameterizedClass(name = "batch {index}")
@MethodSource("batches")
@Slow
final class KotlinPromisesIT {
  private static final int BATCH = 200;

  /** After so many calls C2 compiles a method. The probe makes twice as many. */
  private static final int C2_THRESHOLD = 50;

  private static Probe probe;
  private static Build inJava;
  private static Path[] kotlinSources;
  private static Program kotlinOnJvm;
  private static Program javaOnJvm;

  @Parameter List<Promises> declarations;

  static List<List<Promises>> batches() {
    Random random = new Random(Long.getLong("seed", 1));
    return Lists.partition(
        Stream.generate(() -> Promises.draw(random))
            .limit(Integer.getInteger("declarations", 40))
            .toList(),
        BATCH);
  }

  @BeforeParameterizedClassInvocation
  static void generate(List<Promises> all) throws Exception {
    probe = new Probe(all);
    inJava = Compiler.JAVAC.motion(constants(all, "%s static final Motion_C%d C%2$d = null;\n"));
    inJava.assertSucceeded();

    KspModule module = KspModule.common("p.Curve");
    String properties =
        constants(all, "%s val C%d = Motion_C%2$d()\n")
            .replace("@Easing", "@Curve")
            .replace('{', '[')
            .replace('}', ']');
    module.write("Motion.kt", "package p\nimport p.Curve.*\nobject Motion {\n" + properties + "}");
    module.write("Probe.kt", probe.source());
    Path base = Compiler.newFolder();
    assertThat(
            module.runCleanIn(base).messages().stream()
                .filter(each -> !each.contains("TABLE has no effect")))
        .isEmpty();
    kotlinSources = new Path[] {module.sources(), base.resolve("made/kotlin")};
    kotlinOnJvm = compile(KotlinTarget.JVM);

    Path classes = inJava.folder().resolve("classes");
    Kotlinc.compile(
        classes, module.sources().resolve("Probe.kt"), inJava.folder().resolve("generated"));
    javaOnJvm = new Program(KotlinTarget.JVM, classes, Probe.MAIN_CLASS);
  }

  private static String constants(List<Promises> all, String format) {
    return IntStream.range(0, all.size())
        .mapToObj(i -> format.formatted(all.get(i).annotation(), i))
        .collect(joining());
  }

  private static Program compile(KotlinTarget target) throws Exception {
    return target.compile(Probe.MAIN_CLASS, List.of(), kotlinSources);
  }

  @Test
  void theyKeepThePromises() throws IOException {
    URL[] classes = {kotlinOnJvm.folder().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes)) {
      IntStream.range(0, declarations.size())
          .parallel()
          .forEach(i -> declarations.get(i).check(Loaded.from(loader, "p.Motion_C" + i)));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IOS_ARM64")
  void theyHaveJavasBits(KotlinTarget target) throws Exception {
    Program program = target == KotlinTarget.JVM ? kotlinOnJvm : compile(target);
    probe.assertPrinted(program.run(), inJava.newLoader(), target == KotlinTarget.JS);
  }

  @Test
  void theyCompileForIos() throws Exception {
    Path klib = compile(KotlinTarget.IOS_ARM64).folder().resolve("m.klib");
    try (FileSystem zip = FileSystems.newFileSystem(klib)) {
      assertThat(Files.readAllLines(zip.getPath("default/manifest")))
          .contains("native_targets=ios_arm64");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Java", "Kotlin"})
  void theInterpreterOnArm64GivesThoseBits(String language) throws Exception {
    assertBitsOnArm64(language, 1, "-Xint");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Java", "Kotlin"})
  void c2OnArm64GivesThoseBits(String language) throws Exception {
    Path log = Compiler.newFolder().resolve("compiled.log");
    assertBitsOnArm64(
        language,
        2 * C2_THRESHOLD,
        "-XX:-TieredCompilation",
        "-Xbatch",
        "-XX:CompileThreshold=" + C2_THRESHOLD,
        "-XX:CompileCommand=quiet",
        "-XX:CompileCommand=compileonly,p.Motion_*::*",
        "-Xlog:jit+compilation=debug:file=" + log + "::filecount=0");
    String compiled = Files.readString(log);
    for (int i = 0; i < declarations.size(); i++) {
      assertThat(compiled).containsMatch("p\\.Motion_C" + i + "(\\$Companion)?::evaluate");
    }
  }

  private static void assertBitsOnArm64(String language, int rounds, String... options)
      throws Exception {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add("-XX:+UseSerialGC");
    arguments.addAll((language.equals("Java") ? javaOnJvm : kotlinOnJvm).javaArguments());
    arguments.add("" + rounds);
    probe.assertPrinted(Arm64.java(arguments), inJava.newLoader(), false);
  }
}
