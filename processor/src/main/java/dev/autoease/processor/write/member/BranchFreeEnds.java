package dev.autoease.processor.write.member;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Methods;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A kernel's range check as arithmetic, which gives the same bits without a branch.
 *
 * <p>The input is clamped to the check's two limits. There the kernel misses 0 or 1 by a little,
 * the excess, which is known in advance and is taken off. {@code d + |d|} finds the limit: with d
 * measured from the next number inside, it is exactly 0 at every other input. Selecting with {@code
 * Math.min} and {@code Math.max} instead is slower, since each takes five vector instructions under
 * AVX2.
 */
final class BranchFreeEnds {
  /** A subtraction, an absolute value, a sum, a product, and the sum that uses it. */
  private static final int OPERATIONS_FOR_AN_END = 5;

  /**
   * One limit at which the kernel needs correcting.
   *
   * @param inside the next number after the limit, on the kernel's side
   */
  private record End(String side, double limit, double inside, double excess) {
    double factor() {
      return Math.abs(excess / (2 * (inside - limit)));
    }
  }

  private final KernelBody scalar;
  private final Precision type;
  private final double low;
  private final double high;
  private final List<End> ends = new ArrayList<>();

  private BranchFreeEnds(KernelBody scalar) {
    this.scalar = scalar;
    type = scalar.result();
    low = type.floor(scalar.guarded().low());
    high = type.ceiling(scalar.guarded().high());
  }

  /** Returns nothing if the corrections do not give exactly 0 and 1. */
  static Optional<BranchFreeEnds> of(KernelBody scalar) {
    BranchFreeEnds ends = new BranchFreeEnds(scalar);
    boolean exact =
        ends.correct("Lower", ends.low, ends.type.ceiling(Math.nextUp(ends.low)), 0)
            && ends.correct("Upper", ends.high, ends.type.floor(Math.nextDown(ends.high)), 1);
    return exact ? Optional.of(ends) : Optional.empty();
  }

  /**
   * Adds the correction for a limit, and returns whether the printed arithmetic then gives what is
   * wanted.
   */
  private boolean correct(String side, double limit, double inside, double wanted) {
    double y = type.round(scalar.guarded().kernel().program().run(limit, Program.NO_ROW));
    if (Double.compare(scalar.clamp().apply(y), wanted) == 0) {
      return true;
    }
    End end = new End(side, limit, inside, y - wanted);
    ends.add(end);
    double takenOff =
        type.round(type.round(end.factor()) * Math.copySign(2 * (inside - limit), end.excess()));
    return Double.isFinite(takenOff)
        && Double.compare(scalar.clamp().apply(type.round(y - takenOff)), wanted) == 0;
  }

  /** Returns the statement that clamps an input. */
  String clamp(String from, String to) {
    return to + " = Math.min(Math.max(" + from + ", " + literal(low) + "), " + literal(high) + ");";
  }

  /**
   * Returns the statement that works out {@code error} from the clamped input, if any is needed.
   */
  String error(String x) {
    return ends.isEmpty()
        ? ""
        : ends.stream()
            .map(end -> name(end) + "(" + x + ")")
            .collect(joining(" + ", type.type() + " error = ", ";\n"));
  }

  /** Returns the kernel's result {@code y} with that error taken off. */
  String corrected(String y) {
    return ends.isEmpty() ? y : y + " - error";
  }

  /** Returns the methods that {@link #error} calls. */
  List<MethodSpec> helpers() {
    return ends.stream().map(this::helper).toList();
  }

  private MethodSpec helper(End end) {
    // The distance has the sign of the excess, so that the factor is positive and a result of −0
    // keeps its sign.
    boolean positive = end.excess() > 0;
    String distance =
        positive == (end.inside() > end.limit())
            ? literal(end.inside()) + " - x"
            : "x - " + literal(end.inside());
    String sum = positive ? "d + Math.abs(d)" : "d - Math.abs(d)";
    return Methods.helper(
            name(end),
            type,
            "x",
            """
            Returns what the formula is off by, about %s, if x is the %s limit, and else 0.
            """
                .formatted(Decimals.rounded(end.excess(), 2), end.side().toLowerCase(Locale.ROOT)))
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
                        type.type(),
                        distance,
                        literal(end.factor()),
                        sum)))
        .build();
  }

  private String name(End end) {
    return scalar.names().helper("errorAt" + end.side() + "Limit");
  }

  int operations() {
    return OPERATIONS_FOR_AN_END * ends.size();
  }

  private String literal(double value) {
    return Code.literal(value, type);
  }
}
