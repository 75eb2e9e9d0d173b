package dev.autoease.processor.write;

import dev.autoease.processor.curve.Cubic;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.curve.request.Settings.Strategy;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.Algebra;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.solve.kernel.Kernel;
import dev.autoease.processor.solve.search.Table;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.model.CurveClass;
import dev.autoease.processor.write.model.MemberNames;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** A generated class's doc comment: first what a user needs, and then how its curve is solved. */
public record ClassDoc(Markup markup, Settings settings, Plan plan) {
  private static final int WIDTH = 96;
  private static final int DIGITS = 12;
  private static final int LONGEST_SHOWN = 200;

  public static String of(CurveClass curve, Markup markup) {
    String constant = markup.usersName(curve.requested().constant());
    Plan plan = curve.plan();
    if (plan == null) {
      return "Stands in until the error on " + constant + " is fixed.";
    }
    ClassDoc doc = new ClassDoc(markup, curve.settings(), plan);
    String css = curve.css().length() <= LONGEST_SHOWN ? markup.code(curve.css()) + " " : "";
    return String.join(
        "\n",
        wrapped("The easing curve " + css + "of " + constant + "."),
        markup.preformatted(AsciiPlot.of(plan)),
        doc.use(curve.names()),
        plan.main().only().map(doc::ofCubic).orElseGet(doc::ofPieces));
  }

  private String use(MemberNames names) {
    String call =
        Stream.of(Precision.values()).anyMatch(names::inheritsEvaluate)
            ? markup.code("evaluate(progress)") + " on an instance"
            : markup.code(names.requested().name().simpleName() + ".evaluate(progress)");
    double scale = plan.curve().scale();
    String narrow = Decimals.bound((settings.tolerance() + Settings.FLOAT_SLACK) * scale);
    String wide = Decimals.bound(settings.tolerance() * scale);
    return paragraph(
        "Call %s for the eased value. From 0 to 1, its error is at most %s for a float and %s for a double."
            .formatted(call, narrow, wide));
  }

  private String ofCubic(Solution.Solved only) {
    Kernel narrow = plan.forFloat().solved(only.exact().piece()).kernel();
    String noTable =
        settings.strategy() == Strategy.TABLE && !(only.kernel() instanceof Table)
            ? " No table is used: one would be slower, or over 16 KB."
            : "";
    return String.join(
        "\n",
        paragraph(
            "The curve is two cubics, x(t) and y(t), so a value needs the t at which x(t) = x. Dmitry"
                + " Baranovskiy's algebraic method finds that with Cardano's formula. Here:"),
        markup.preformatted(algebra(only.exact())),
        paragraph(
            "The double overload %s.%s%s The float overload %s."
                .formatted(method(only.kernel()), noTable, check(), method(narrow))));
  }

  private String ofPieces() {
    String tables =
        settings.strategy() != Strategy.TABLE || plan.main().cubics().isEmpty()
            ? ""
            : " Cubics with a table: %s for doubles, and %s for floats. Any other keeps its closed form, since a table would be slower or too large."
                .formatted(plan.main().tableCount(), plan.forFloat().tableCount());
    String method =
        plan.main().cubics().isEmpty()
            ? ""
            : " Each cubic has a formula of its own, after Dmitry Baranovskiy's algebraic method.";
    return paragraph(
        "The curve is " + plan.curve().description() + "." + method + tables + check());
  }

  /** Only a cubic's kernel is checked, and only one that is not exact as it stands. */
  private String check() {
    double error = plan.main().checkedError();
    return error == 0
        ? " Nothing is approximated, so the only error is that of rounding."
        : " For a double, the check of each formula against the exact curve gave a bound of %s."
            .formatted(Decimals.bound(error));
  }

  /** The names and the numbers are those of the code. */
  // Writes: x(t) = 1.74 t^2 - 0.74 t^3
  //         q = x - 0.712607742878, the distance from the inflection of x(t)
  //         s = |q^2 - 0.50780979521|, the discriminant up to a factor
  //         ... the regime and the branch
  private static String algebra(ExactCubic curve) {
    Algebra algebra = Algebra.of(curve);
    Cubic x = curve.piece().x();
    String terms =
        term(x.linear().doubleValue(), " t")
            + term(x.square().doubleValue(), " t^2")
            + term(x.cube().doubleValue(), " t^3");
    String text = "x(t) = " + terms.replaceFirst("^ \\+ ", "") + "\n";
    LocalCubic about = curve.inflection().x();
    double spread = curve.branchPoints().spread().hi();
    if (algebra.regime().isCubic()) {
      double offset = curve.branchPoints().real() ? -spread * spread : spread * spread;
      text +=
          "q = x" + term(-about.value().hi(), "") + ", the distance from the inflection of x(t)\n";
      text +=
          "s = |q^2"
              + term(offset, "")
              + "|, the discriminant up to a factor, and 0 at a branch point\n";
    }
    text += "regime: " + algebra.regime().description + "\nphi branch: " + algebra.branch() + "\n";
    if (algebra.regime().hasBranch()) {
      double radius = Math.sqrt(Math.abs(about.linear().hi() / (3 * about.cube().hi())));
      text +=
          "t = %s%s, with cos(psi) = q / %s\n"
              .formatted(
                  Decimals.rounded(curve.inflection().t().hi(), DIGITS),
                  term(2 * radius, " cos(phi / 3)"),
                  Decimals.rounded(Math.copySign(spread, about.cube().hi()), DIGITS));
    }
    return text;
  }

  private static String term(double factor, String of) {
    String sign = factor < 0 ? " - " : " + ";
    return factor == 0 ? "" : sign + Decimals.rounded(Math.abs(factor), DIGITS) + of;
  }

  private static String method(Kernel kernel) {
    String size = kernel instanceof Table table ? ", of " + table.bytes() + " bytes" : "";
    return "computes in "
        + kernel.program().arithmetic().keyword()
        + "s: "
        + kernel.description()
        + size;
  }

  private String paragraph(String text) {
    return wrapped(markup.paragraphStart() + text);
  }

  private static String wrapped(String text) {
    return WordUtils.wrap(text, WIDTH, "\n", false) + "\n";
  }
}
