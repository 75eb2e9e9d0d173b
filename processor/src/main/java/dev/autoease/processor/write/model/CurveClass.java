package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.curve.request.Signature;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.model.Method.Access;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a curve's class, whatever its language. Array methods are left to each language.
 *
 * @param plan absent in a placeholder
 * @param extras its {@code slope} and {@code inverse}, with the nested classes that only they use
 */
public record CurveClass(
    MemberNames names, Settings settings, @Nullable Plan plan, Section evaluation, Section extras) {
  /** Both {@code css} and {@code path} take this, so a curve that is made of it adds no error. */
  private static final String PLACEHOLDER_CSS = "path(M 0,0 L 1,1)";

  /** A public constant that holds the least or the greatest value. */
  public record Extreme(String name, String doc, Value value) {}

  public static CurveClass of(RequestedClass requested, Settings settings, Plan plan) {
    MemberNames names = new MemberNames(requested);
    Section evaluation = new Section(names);
    Section extras = new Section(names);
    new ValueMethods(evaluation, settings, plan).addEvaluate();
    if (plan.slopes() != null) {
      new SlopeMethods(extras, settings, plan.main(), plan.slopes()).add();
    }
    if (plan.inverse() != null) {
      new ValueMethods(extras, settings, plan).addInverse(plan.inverse());
    }
    extras.nested().removeAll(evaluation.nested());
    return new CurveClass(names, settings, plan, evaluation, extras);
  }

  /**
   * Returns the class for a constant with an error. It has the real one's members, so that the real
   * error is not buried under others, and every method throws.
   */
  public static CurveClass placeholder(RequestedClass requested, Settings settings) {
    MemberNames names = new MemberNames(requested);
    Section failing = new Section(names);
    Stream.concat(
            Stream.of(Precision.values())
                .map(each -> Signature.function(names.evaluate(each), each)),
            settings.extras().stream().sorted().flatMap(Extra::signatures))
        .forEach(each -> failing.methods().add(failing(each, requested.constant())));
    return new CurveClass(names, settings, null, new Section(names), failing);
  }

  // Writes: public static double slope(double argument1) { throw new AssertionError(...); }
  private static Method failing(Signature signature, String constant) {
    List<Variable> parameters = new ArrayList<>();
    for (String type : signature.parameters()) {
      parameters.add(new Variable("argument" + (parameters.size() + 1), Type.spelt(type)));
    }
    Type result = Type.spelt(signature.result());
    return new Method(
        Access.PUBLIC,
        signature.name(),
        parameters,
        result,
        "",
        List.of(new Statement.Fail(constant)));
  }

  public RequestedClass requested() {
    return names.requested();
  }

  public List<Extreme> extremes() {
    double min = plan == null ? 0 : plan.extent().min();
    double max = plan == null ? 1 : plan.extent().max();
    return List.of(
        new Extreme("MIN", "The least value from 0 to 1.", Value.literal(min)),
        new Extreme("MAX", "The greatest value from 0 to 1.", Value.literal(max)));
  }

  /** Returns the value of the constant {@code CSS}. */
  public String css() {
    return plan == null ? PLACEHOLDER_CSS : plan.curve().css();
  }

  public String cssDoc() {
    return plan != null && plan.curve().notation() == Curve.Notation.PATH
        ? "The curve as a path, which CSS cannot spell."
        : "The curve in CSS.";
  }
}
