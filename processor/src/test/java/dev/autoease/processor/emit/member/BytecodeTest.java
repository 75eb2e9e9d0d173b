package dev.autoease.processor.emit.member;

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
  /** Up to this size the JIT inlines a method however cold it is. */
  private static final int ALWAYS_INLINED_BYTES = 35;

  private static final Set<String> EXACT_CALLS =
      Set.of(
          "sqrt",
          "abs",
          "min",
          "max",
          "rint",
          "copySign",
          "doubleToRawLongBits",
          "longBitsToDouble");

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
      boolean hasCorner = batch.unwrappedSource(curve).contains("nearBranchPoint");
      for (MethodNode method : type.methods) {
        if (method.name.equals("evaluate") || method.name.startsWith("nearBranchPoint")) {
          // A float overload that calls the double one may compare with 0 and 1 first.
          int rangeCheckJumps = method.desc.equals("(F)F") ? 2 : 1;
          check(curve, type, method, rangeCheckJumps + (hasCorner ? 1 : 0));
        } else if (method.name.equals("isBetween")) {
          // Two comparisons, and the jump past the other result.
          check(curve, type, method, 3);
          // The greater estimate allows for wide jumps, which only a method over 32 KB has.
          assertThat(size(method).getMinSize()).isAtMost(ALWAYS_INLINED_BYTES);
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
