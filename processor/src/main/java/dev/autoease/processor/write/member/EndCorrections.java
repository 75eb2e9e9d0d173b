package dev.autoease.processor.write.member;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.solve.vector.BranchFreeEnds;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import java.util.List;

/** The code of {@link BranchFreeEnds}. */
record EndCorrections(MemberNames names, BranchFreeEnds plan) {
  /** Returns the statement that clamps an input. */
  String clamp(String from, String to) {
    return to
        + " = Math.min(Math.max("
        + from
        + ", "
        + literal(plan.low())
        + "), "
        + literal(plan.high())
        + ");";
  }

  /**
   * Returns the statement that works out {@code error} from the clamped input, if any is needed.
   */
  String error(String x) {
    return plan.ends().isEmpty()
        ? ""
        : plan.ends().stream()
            .map(end -> name(end) + "(" + x + ")")
            .collect(joining(" + ", plan.type().type() + " error = ", ";\n"));
  }

  /** Returns the kernel's result {@code y} with that error taken off. */
  String corrected(String y) {
    return plan.ends().isEmpty() ? y : y + " - error";
  }

  /** Returns the methods that {@link #error} calls. */
  List<MethodSpec> helpers() {
    return plan.ends().stream().map(this::helper).toList();
  }

  private MethodSpec helper(BranchFreeEnds.End end) {
    // The distance has the sign of the excess, so that the factor is positive and a result of −0
    // keeps its sign.
    boolean positive = end.excess() > 0;
    String distance =
        positive == end.isLower() ? literal(end.inside()) + " - x" : "x - " + literal(end.inside());
    String sum = positive ? "d + Math.abs(d)" : "d - Math.abs(d)";
    return Methods.helper(
            name(end),
            plan.type(),
            "x",
            """
            Returns what the formula is off by, about %s, if x is the %s limit, and else 0.
            """
                .formatted(Decimals.rounded(end.excess(), 2), end.isLower() ? "lower" : "upper"))
        .addCode(
            Code.of(
                """
                // The number is the next one inside the limit, so d is %s only at the limit.
                %s d = %s;
                // The bracket is 2d there and 0 elsewhere. The factor scales 2d to the error.
                return %s * (%s);
                """
                    .formatted(
                        positive ? "positive" : "negative",
                        plan.type().type(),
                        distance,
                        literal(end.factor()),
                        sum)))
        .build();
  }

  private String name(BranchFreeEnds.End end) {
    return names.helper(end.isLower() ? "errorAtLowerLimit" : "errorAtUpperLimit");
  }

  private String literal(double value) {
    return Code.literal(value, plan.type());
  }
}
