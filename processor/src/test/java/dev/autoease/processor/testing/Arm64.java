package dev.autoease.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs Linux programs for arm64 under qemu, which finds their libraries by QEMU_LD_PREFIX. */
public final class Arm64 {
  private Arm64() {}

  /** Returns the output of a program that must succeed. */
  public static String run(Path program, List<String> arguments)
      throws IOException, InterruptedException {
    // This has the instructions of a phone's Cortex-A76. qemu's default has SVE, which few do.
    Stream<String> qemu = Stream.of("qemu-aarch64", "-cpu", "neoverse-n1", program.toString());
    return Tools.run(Stream.concat(qemu, arguments.stream()).toList());
  }

  /** Runs HotSpot for arm64. */
  public static String java(List<String> arguments) throws IOException, InterruptedException {
    String home = System.getenv("ARM64_JAVA_HOME");
    assertWithMessage("ARM64_JAVA_HOME, which .ci/install sets").that(home).isNotNull();
    return run(Path.of(home, "bin", "java"), arguments);
  }
}
