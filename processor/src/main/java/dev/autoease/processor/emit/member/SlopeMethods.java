package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static dev.autoease.processor.model.Precision.DOUBLE;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Methods;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.exact.Anchor;
import dev.autoease.processor.exact.ExactCubic;
import dev.autoease.processor.exact.LocalCubic;
import dev.autoease.processor.plan.SlopePlan;
import java.util.List;

/** The {@code slope} methods. */
public record SlopeMethods(MemberNames names, SlopePlan plan) {
  private static final String MEANING = "the progress; at 0 and 1 the limit from inside is taken";
  private static final String RESULT =
      "dy/dx: infinite at a vertical tangent, and NaN only for NaN";

  public List<MethodSpec> methods() {
    String summary = "Returns the slope of the exact curve, whatever the tolerance.";
    MethodSpec wide =
        Methods.function("slope", DOUBLE, "x", Methods.javadoc(summary, "x", MEANING, RESULT))
            .addCode(body().code())
            .build();
    return List.of(wide, Methods.narrowed("slope", "x", MEANING, RESULT));
  }

  private Statements body() {
    Statements body = new Statements();
    List<ExactCubic.Region> regions = plan.regions();
    if (regions.isEmpty()) {
      return (plan.below() == 0 ? body.returnIf("x < 0 || x > 1", "0") : body)
          .add("return Double.isNaN(x) ? x : 1;");
    }
    body.returnIf("x <= 0", atEdge("x == 0", plan.atStart(), plan.below()))
        .returnIf("x >= 1", atEdge("x == 1", plan.atEnd(), plan.above()));
    for (int i = 0; i + 1 < regions.size(); i++) {
      Anchor anchor = regions.get(i).anchor();
      if (i > 0 && plan.atInflection().isPresent()) {
        body.returnIf(
            "x == " + literal(anchor.x().value().hi()), literal(plan.atInflection().getAsDouble()));
      }
      body.returnIf("x <= " + literal(regions.get(i).end().hi()), near(anchor));
    }
    return body.add("return " + near(regions.get(regions.size() - 1).anchor()) + ";");
  }

  private static String atEdge(String onEdge, double limit, double beyond) {
    return limit == beyond
        ? literal(limit)
        : onEdge + " ? " + literal(limit) + " : " + literal(beyond);
  }

  private String near(Anchor anchor) {
    String distance = Code.minus(Code.minus("x", anchor.x().value().hi()), anchor.x().value().lo());
    String arguments =
        String.join(",\n    ", distance, coefficients(anchor.x()), coefficients(anchor.y()));
    return names.helper("slopeNear") + "(\n    " + arguments + ")";
  }

  private static String coefficients(LocalCubic cubic) {
    return String.join(
        ", ",
        literal(cubic.linear().hi()),
        literal(cubic.square().hi()),
        literal(cubic.cube().hi()));
  }

  public List<MethodSpec> helpers() {
    if (plan.regions().isEmpty()) {
      return List.of();
    }
    MethodSpec.Builder helper =
        Methods.helper(
            names.helper("slopeNear"),
            DOUBLE,
            "dx",
            """
            Returns the slope at {@code dx} from a point about which x grows by a1 u + a2 u^2 + a3 u^3
            and y by b1 u + b2 u^2 + b3 u^3. Measuring from there keeps every digit where x is flat.
            """);
    for (String name : List.of("a1", "a2", "a3", "b1", "b2", "b3")) {
      helper.addParameter(double.class, name);
    }
    helper.addCode(
        Code.of(
            """
            // u is scaled by 2^100, so that nothing underflows.
            double d = dx * 0x1p300;
            double c1 = a1 * 0x1p200;
            double c2 = a2 * 0x1p100;
            // The term that reaches d first, alone, gives u within a factor of 2.
            long cubeBits = Double.doubleToLongBits(Math.abs(d / a3));
            double u = Double.longBitsToDouble(0x2A9F800000000000L + cubeBits / 3);
            u = Math.copySign(Math.min(u, Math.min(Math.abs(d / c1), Math.sqrt(Math.abs(d / c2)))), d);
            // Each step of Halley's method triples the correct digits.
            for (int step = 0; step < 4; step++) {
              double run = c1 + u * (2 * c2 + 3 * a3 * u);
              double miss = (u * (c1 + u * (c2 + a3 * u)) - d) / run;
              u -= miss / (1 - miss * (c2 + 3 * a3 * u) / run);
            }
            double rise = b1 * 0x1p200 + u * (b2 * 0x1p101 + 3 * b3 * u);
            return rise / (c1 + u * (2 * c2 + 3 * a3 * u));
            """));
    return List.of(helper.build());
  }
}
