package dev.autoease.processor.write;

import static dev.autoease.processor.text.Decimals.fixed;
import static dev.autoease.processor.text.Decimals.rounded;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.Algebra;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One self-contained page of curves. It has no script, and loads nothing. */
public final class ReportPage {
  private static final int SAMPLES = 200;

  private ReportPage() {}

  public static String page(String typeName, List<String> figures) throws IOException {
    try (InputStream style =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      return """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Easing curves of %1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <h1>Easing curves of <code>%1$s</code></h1>
      <main>
      %3$s</main>
      </body>
      </html>
      """
          .formatted(
              escapeHtml4(typeName),
              new String(style.readAllBytes(), UTF_8),
              String.join("", figures));
    }
  }

  /** Returns one curve's part of a page. */
  public static String figure(RequestedClass requested, Settings settings, Plan plan) {
    Curve curve = plan.curve();
    Extent extent = plan.extent();
    double low = Math.min(0, extent.min());
    double span = Math.max(1, extent.max()) - low;
    Optional<Solution.Solved> only = plan.main().only();
    String name = escapeHtml4(requested.name().simpleName());
    StringBuilder facts = new StringBuilder(fact("Class", "<code>" + name + "</code>"));
    facts.append(only.map(ReportPage::algebra).orElse(fact("Pieces", curve.description())));
    facts.append(fact("Range", rounded(extent.min(), 6) + " to " + rounded(extent.max(), 6)));
    only.ifPresent(
        cubic -> facts.append(fact("Kernel", escapeHtml4(cubic.kernel().description()))));
    double error = plan.main().checkedError();
    String allowed = ", of " + rounded(settings.tolerance() * curve.scale(), 3) + " allowed";
    facts.append(
        error == 0
            ? fact("Error", "rounding alone" + allowed)
            : fact("Checked error", rounded(error, 2) + allowed));
    return """
    <section>
    <h2>%s</h2>
    <p><code>%s</code></p>
    %s
    <div class="track" aria-hidden="true"><div class="lane" style="left: %s%%; width: %s%%">\
    <div class="dot" style="animation-timing-function: %s"></div></div></div>
    <dl>
    %s</dl>
    </section>
    """
        .formatted(
            escapeHtml4(requested.constant()),
            curve.css(),
            SvgPlot.of(curve),
            fixed(-100 * low / span, 3),
            fixed(100 / span, 3),
            timing(plan),
            facts);
  }

  private static String algebra(Solution.Solved cubic) {
    Algebra algebra = Algebra.of(cubic.exact());
    return fact("Regime", algebra.regime().description) + fact("&phi; branch", algebra.branch());
  }

  private static String fact(String name, String html) {
    return "<dt>" + name + "</dt><dd>" + html + "</dd>\n";
  }

  /** A browser takes no path, so the preview moves along samples of one. */
  private static String timing(Plan plan) {
    return plan.curve().notation() == Curve.Notation.PATH
        ? IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> fixed(plan.main().y((double) i / SAMPLES), 4))
            .collect(joining(", ", "linear(", ")"))
        : plan.curve().css();
  }
}
