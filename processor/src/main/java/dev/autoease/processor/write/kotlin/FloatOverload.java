package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@code evaluate} of a Float. Kotlin callers can name its parameter, so the names that it
 * takes follow from the declaration alone, and never from the kernel.
 */
record FloatOverload(MemberNames names, Settings settings, Curve curve) {
  private static final Variable PROGRESS = new Variable("progress", Type.FLOAT);

  /** Programs rely on this number, so it must not follow the solver's own thresholds. */
  private static final double TIGHTEST_THAT_TAKES_X = 1e-7;

  private static final String WITH_X =
      """

      /** The same, for a call that names its argument `x`. Leave out `unused`. */
      @{kotlin.Suppress}("UNUSED_PARAMETER") // It only tells this overload from the one above.
      public fun evaluate(x: {kotlin.Float}, unused: {kotlin.Unit} = {kotlin.Unit}): {kotlin.Float} = evaluate(progress = x)
      """;

  // Writes: public fun evaluate(progress: Float): Float { a line for JS, and then the body }
  void print(KotlinMembers members, Method fromKernel) {
    Method method = takingProgress(fromKernel);
    if (curve.staircase().isPresent()) {
      // Which step a float is on turns on its last bit.
      members.values.roundingFloats(() -> members.function(method, ForJavaScript.WHY_BITS));
    } else {
      members.function(
          method, ForJavaScript.floatAsDouble(method, names.evaluate(Precision.DOUBLE)));
    }
    if (method.access() == Method.Access.PUBLIC && takesX()) {
      members.template(WITH_X);
    }
  }

  /** Whether a released class of such a declaration could have the parameter {@code x}. */
  private boolean takesX() {
    return curve.onlyCubic().isPresent()
        && (settings.strategy() == Settings.Strategy.TABLE
            || settings.tolerance() >= TIGHTEST_THAT_TAKES_X);
  }

  private static Method takingProgress(Method method) {
    Variable own = method.parameters().get(0);
    return own.equals(PROGRESS)
        ? method
        : new Method(
            method.access(),
            method.name(),
            List.of(PROGRESS),
            method.result(),
            method.doc().replace("@param " + own.name(), "@param " + PROGRESS.name()),
            Stream.concat(Stream.of(new Declare(own, PROGRESS, false)), method.body().stream())
                .toList());
  }
}
