package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/** The {@code inverse} methods: the mirrored curve, with closed forms. */
record InverseMethods(MemberNames names, Solution mirrored) {
  private static final PublicFunction INVERSE =
      new PublicFunction(
          "inverse",
          "the eased progress; values beyond MIN and MAX are clamped",
          "the progress, or NaN for NaN");

  Fragment<List<Method>> methods() {
    Variable y = new Variable("y", DOUBLE);
    List<Statement> mirror =
        List.of(
            new Comment("The curve mirrored in the diagonal, whose x is this one's y."),
            new Declare(X, y));
    return new CurveBody(names, mirrored, Role.INVERSE)
        .statements(false, 0, 1)
        .map(
            body ->
                List.of(
                    INVERSE.method(
                        y,
                        "Returns the x at which the curve reaches `y`.",
                        Statement.join(mirror, body)),
                    INVERSE.rounded(y)));
  }
}
