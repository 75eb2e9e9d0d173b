package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The closed form is straight-line code that the JIT can inline. */
final class BytecodeTest {

  private static final Set<String> EXACT_CALLS =
      Set.of("sqrt", "abs", "copySign", "doubleToLongBits", "longBitsToDouble");

  @ParameterizedTest
  @ValueSource(strings = {"", "outside = Outside.EXTRAPOLATE"})
  void evaluateIsShortAndStraight(String members) throws IOException {
    Batch batch = Batch.of(Curves.crowded(5, 160), members);
    batch.build().assertSucceeded();
    for (Bezier curve : batch.curves()) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(batch.build().classFile(batch.className(curve))))
          .accept(type, 0);
      assertThat(type.methods.stream().map(method -> method.name))
          .containsNoneOf("<clinit>", "slope", "inverse");
      for (MethodNode method : type.methods) {
        if (method.name.equals("evaluate") || method.name.endsWith("earBranchPoint")) {
          check(curve, type, method, mostJumps(curve, method.desc.endsWith("F") ? 1.2e-7 : 1e-14));
        }
      }
    }
  }

  @Test
  void everydayCurvesNeedNoCubeRootAndNoFurtherBranch() {
    List<Bezier> grid = new ArrayList<>();
    for (int i = 0; i <= 10; i++) {
      for (int j = 0; j <= 10; j++) {
        boolean tripleRoot = (i == 0 && j == 0) || (i == 10 && (j == 0 || j == 10));
        if (!tripleRoot) {
          grid.add(new Bezier(i / 10.0, 0, j / 10.0, 1));
        }
      }
    }
    Batch batch = Batch.of(grid, "");
    grid.forEach(
        curve -> assertThat(batch.unwrappedSource(curve)).doesNotContain("longBitsToDouble"));
  }

  /**
   * Returns two for the guard, two for each bound that a peak or dip reaches and that is therefore
   * clamped, and one if a real branch point is near enough to need a sliver.
   */
  private static int mostJumps(Bezier curve, double tolerance) {
    double allowed = tolerance * curve.scale();
    List<Double> turns =
        levelPlaces(curve.y1(), curve.y2(), 0)
            .map(t -> 3 * (1 - t) * t * ((1 - t) * curve.y1() + t * curve.y2()) + t * t * t)
            .boxed()
            .toList();
    // The guard's step would show, so both bounds are clamped.
    boolean loose = allowed > 1e-5;
    return 2
        + (loose || turns.stream().anyMatch(y -> y <= 2 * allowed) ? 2 : 0)
        + (loose || turns.stream().anyMatch(y -> y >= 1 - 2 * allowed) ? 2 : 0)
        + (levelPlaces(curve.x1(), curve.x2(), 0.5).findAny().isPresent() ? 1 : 0);
  }

  /**
   * Returns the t at which a coordinate's derivative is 0, less than {@code reach} outside (0, 1).
   */
  private static DoubleStream levelPlaces(double first, double second, double reach) {
    double a = 3 * (first - second) + 1;
    double halfB = second - 2 * first;
    double q = -halfB - Math.copySign(Math.sqrt(halfB * halfB - a * first), halfB);
    return DoubleStream.of(q / a, first / q).filter(t -> t > -reach && t < 1 + reach);
  }

  private static CodeSizeEvaluator size(MethodNode method) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.accept(size);
    return size;
  }

  private static void check(Bezier curve, ClassNode type, MethodNode method, int mostJumps) {
    assertWithMessage("%s", curve).that(size(method).getMaxSize()).isLessThan(325);
    int jumps = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      assertThat(instruction).isNotInstanceOf(FieldInsnNode.class);
      assertThat(instruction.getOpcode()).isNoneOf(Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.DALOAD);
      if (instruction instanceof JumpInsnNode jump) {
        jumps++;
        assertThat(method.instructions.indexOf(jump.label))
            .isGreaterThan(method.instructions.indexOf(jump));
      } else if (instruction instanceof MethodInsnNode call && !call.owner.equals(type.name)) {
        assertThat(call.name).isIn(EXACT_CALLS);
      }
    }
    assertWithMessage("%s", curve).that(jumps).isAtMost(mostJumps);
  }
}
