package dev.autoease.processor.write.java;

import dev.autoease.processor.solve.BranchFreeEnds;
import dev.autoease.processor.solve.BranchFreeEnds.End;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.model.Body;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.Optional;

/** The code of {@link BranchFreeEnds}. */
record EndCorrections(MemberNames names, BranchFreeEnds plan) {

  Value clamped(Value x) {
    return x.apply(Operator.MAX, literal(plan.low())).apply(Operator.MIN, literal(plan.high()));
  }

  /** Returns the statement that works out the error from the clamped input, if any is needed. */
  Body declareError(Value x) {
    Optional<Value> sum =
        plan.ends().stream().<Value>map(end -> new Call(name(end), type(), x)).reduce(Value::plus);
    return sum.isEmpty() ? new Body() : new Body().declare(error(), sum.get());
  }

  /** Returns the kernel's result with that error taken off. */
  Value corrected(Value y) {
    return plan.ends().isEmpty() ? y : y.minus(error());
  }

  /** Returns the methods that {@link #declareError} calls. */
  List<Method> helpers() {
    return plan.ends().stream().map(this::helper).toList();
  }

  /**
   * The distance has the sign of the excess, so that the factor is positive and a result of −0
   * keeps its sign.
   */
  // Writes: private static double errorAtLowerLimit(double x) {
  //           double d = 1.5146241382921624e-7 - x; return 4.9e15 * (d + Math.abs(d));
  //         }
  private Method helper(End end) {
    boolean positive = end.excess() > 0;
    Variable x = new Variable("x", type());
    Variable d = new Variable("d", type());
    Value inside = literal(end.inside());
    Value size = d.apply(Operator.ABS);
    String sign = positive ? "positive" : "negative";
    Body body =
        new Body()
            .comment(
                "The number is the next one inside the limit, so d is "
                    + sign
                    + " only at the limit.")
            .declare(d, positive == end.isLower() ? inside.minus(x) : x.minus(inside))
            .comment("The bracket is 2d there and 0 elsewhere. The factor scales 2d to the error.")
            .returns(literal(end.factor()).times(positive ? d.plus(size) : d.minus(size)));
    String doc =
        "Returns what the formula is off by, about %s, if x is the %s limit, and else 0."
            .formatted(Decimals.rounded(end.excess(), 2), end.isLower() ? "lower" : "upper");
    return Method.helper(name(end), x, type(), doc, body);
  }

  private String name(End end) {
    return names.helper(end.isLower() ? "errorAtLowerLimit" : "errorAtUpperLimit");
  }

  private Variable error() {
    return new Variable("error", type());
  }

  private Value literal(double value) {
    return Value.literal(value, type());
  }

  private Type type() {
    return Type.of(plan.type());
  }
}
