package dev.autoease.processor.write;

import static dev.autoease.processor.text.Decimals.rounded;
import static dev.autoease.processor.text.Decimals.shortest;

import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.curve.request.Settings.Strategy;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.Algebra;
import dev.autoease.processor.solve.kernel.Kernel;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.search.Table;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.model.CurveClass;
import org.apache.commons.text.WordUtils;

/** A generated class's doc comment: the curve, its picture, its algebra and its accuracy. */
public record ClassDoc(Markup markup, Settings settings, Plan plan) {
  private static final int WIDTH = 96;
  private static final int DIGITS = 12;
  private static final int LONGEST_SHOWN = 200;

  public static String of(CurveClass curve, Markup markup) {
    Plan plan = curve.plan();
    return plan == null
        ? "Stands in until the error on "
            + markup.usersName(curve.requested().constant())
            + " is fixed."
        : new ClassDoc(markup, curve.settings(), plan).text(curve.requested());
  }

  private String text(RequestedClass requested) {
    String css = plan.curve().css();
    return wrapped(
            "The easing curve "
                + (css.length() <= LONGEST_SHOWN ? markup.code(css) + " " : "")
                + "of "
                + markup.usersName(requested.constant())
                + ".")
        + "\n"
        + markup.preformatted(AsciiPlot.of(plan))
        + plan.main().only().map(this::ofCubic).orElseGet(this::ofPieces);
  }

  private String ofCubic(Solution.Solved only) {
    return paragraph("In the terms of Dmitry Baranovskiy's algebraic method, its x(t) has:")
        + "\n"
        + markup.preformatted(algebra(Algebra.of(only.exact())))
        + paragraph(method(only.kernel()) + " " + accuracy())
        + paragraph(
            "The float overload "
                + floatMethod(plan.forFloat().solved(only.exact().piece()).kernel()));
  }

  private String ofPieces() {
    boolean cardano =
        plan.main().cubics().values().stream().anyMatch(each -> isCardanos(each.kernel()));
    String solved = cardano ? " Its cube roots follow Dmitry Baranovskiy's algebraic method." : "";
    return paragraph(
        "It is " + plan.curve().description() + "." + solved + tables() + " " + accuracy());
  }

  private String tables() {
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
            algebra.regime().description(),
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

  private String method(Kernel kernel) {
    if (kernel instanceof Table table) {
      return "It is evaluated by " + table.description() + " (" + table.bytes() + " bytes).";
    }
    String source =
        isCardanos(kernel)
            ? " That follows the method."
            : kernel.error() > 0 ? " AutoEase fitted that to the exact curve." : "";
    String closedForm = "It is evaluated in closed form: " + kernel.description() + "." + source;
    return settings.strategy() == Strategy.TABLE
        ? closedForm + " No table is used: one would be slower, or over 16 KB."
        : closedForm;
  }

  /** Any other kernel is a fit, for which the method only shows where the branch points are. */
  private static boolean isCardanos(Kernel kernel) {
    return kernel.program().nodes().stream().anyMatch(node -> node.op() == Op.CUBE_ROOT_SEED);
  }

  private static String floatMethod(Kernel kernel) {
    return "computes in "
        + kernel.program().arithmetic().keyword()
        + "s: "
        + kernel.description()
        + (kernel instanceof Table table ? ", of " + table.bytes() + " bytes." : ".");
  }

  private String accuracy() {
    double allowed = settings.tolerance() * plan.curve().scale();
    return "From 0 to 1 the error is at most "
        + (allowed == settings.tolerance() ? shortest(allowed) : rounded(allowed, DIGITS))
        + "; the check against the exact curve gave a bound of "
        + Decimals.rounded(plan.main().error(), 2)
        + ".";
  }

  private String paragraph(String text) {
    return "\n" + wrapped(markup.paragraphStart() + text);
  }

  private static String wrapped(String text) {
    return WordUtils.wrap(text, WIDTH, "\n", false) + "\n";
  }
}
