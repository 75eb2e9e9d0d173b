package dev.autoease.processor.write;

import static dev.autoease.processor.text.Decimals.rounded;
import static dev.autoease.processor.text.Decimals.shortest;

import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.curve.request.Settings.Strategy;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.check.Kernel;
import dev.autoease.processor.solve.exact.Algebra;
import dev.autoease.processor.solve.table.Table;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.text.JavaNames;
import org.apache.commons.text.WordUtils;

/** A generated class's Javadoc: the curve, its picture, its algebra and its accuracy. */
public final class ClassDoc {
  private static final int WIDTH = 96;
  private static final int DIGITS = 12;
  private static final int LONGEST_SHOWN = 200;

  private ClassDoc() {}

  public static String of(RequestedClass requested, Settings settings, Plan plan) {
    String css = plan.curve().css();
    return paragraph(
            "The easing curve "
                + (css.length() <= LONGEST_SHOWN ? "{@code " + css + "} " : "")
                + "of "
                + JavaNames.inJavadoc(requested.constant())
                + ".")
        + "\n<pre>\n"
        + AsciiPlot.of(plan)
        + "</pre>\n\n"
        + plan.main()
            .only()
            .map(only -> ofCubic(only, settings, plan))
            .orElseGet(() -> ofPieces(settings, plan));
  }

  private static String ofCubic(Solution.Solved only, Settings settings, Plan plan) {
    return paragraph("<p>AutoEase solved it by Dmitry Baranovskiy's algebraic method:")
        + "\n<pre>\n"
        + algebra(Algebra.of(only.exact()))
        + "</pre>\n\n"
        + paragraph(
            "<p>" + method(settings, only.kernel().kernel()) + " " + accuracy(settings, plan))
        + "\n"
        + paragraph(
            "<p>The float overload "
                + floatMethod(plan.forFloat().solved(only.exact().piece()).kernel().kernel()));
  }

  private static String ofPieces(Settings settings, Plan plan) {
    String solved =
        plan.main().cubics().isEmpty()
            ? ""
            : " AutoEase solved each cubic by Dmitry Baranovskiy's algebraic method.";
    return paragraph(
        "<p>It is "
            + plan.curve().description()
            + "."
            + solved
            + tables(settings, plan)
            + " "
            + accuracy(settings, plan));
  }

  private static String tables(Settings settings, Plan plan) {
    return settings.strategy() != Strategy.TABLE || plan.main().cubics().isEmpty()
        ? ""
        : " Cubics with a table: "
            + plan.main().tableCount()
            + " for doubles, and "
            + plan.forFloat().tableCount()
            + " for floats. Any other keeps its closed form, since a table would be slower or too large.";
  }

  private static String algebra(Algebra algebra) {
    return """
        regime: %s
        phi branch: %s
        alpha = %s, beta = %s, gamma = %s
        delta = %s, w = %s
        q(x) = %s %s %s x
        """
        .formatted(
            algebra.regime().description().replace("<=", "&lt;=").replace(">", "&gt;"),
            algebra.branch(),
            rounded(algebra.alpha(), DIGITS),
            rounded(algebra.beta(), DIGITS),
            rounded(algebra.gamma(), DIGITS),
            rounded(algebra.delta(), DIGITS),
            rounded(algebra.w(), DIGITS),
            rounded(algebra.qAtZero(), DIGITS),
            algebra.qSlope() < 0 ? "-" : "+",
            rounded(Math.abs(algebra.qSlope()), DIGITS));
  }

  private static String method(Settings settings, Kernel kernel) {
    if (kernel instanceof Table table) {
      return "It is evaluated by " + table.description() + " (" + table.bytes() + " bytes).";
    }
    String closedForm = "It is evaluated in closed form: " + kernel.description() + ".";
    return settings.strategy() == Strategy.TABLE
        ? closedForm + " No table is used: one would be slower, or over 16 KB."
        : closedForm;
  }

  private static String floatMethod(Kernel kernel) {
    return "computes in "
        + kernel.program().arithmetic().type()
        + "s: "
        + kernel.description()
        + (kernel instanceof Table table ? ", of " + table.bytes() + " bytes." : ".");
  }

  private static String accuracy(Settings settings, Plan plan) {
    double allowed = settings.tolerance() * plan.curve().scale();
    return "From 0 to 1 the error is at most "
        + (allowed == settings.tolerance() ? shortest(allowed) : rounded(allowed, DIGITS))
        + "; the check against the exact curve gave a bound of "
        + Decimals.rounded(plan.main().error(), 2)
        + ".";
  }

  private static String paragraph(String text) {
    return WordUtils.wrap(text, WIDTH, "\n", false) + "\n";
  }
}
