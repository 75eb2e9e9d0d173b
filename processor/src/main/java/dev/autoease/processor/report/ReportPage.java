package dev.autoease.processor.report;

import static dev.autoease.processor.text.Decimals.fixed;
import static dev.autoease.processor.text.Decimals.rounded;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.exact.Algebra;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.plan.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** One self-contained page of curves. It has no script, and loads nothing. */
public final class ReportPage {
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
  public static String figure(Target target, Settings settings, Plan plan) {
    Curve curve = plan.curve().curve();
    Extent extent = plan.curve().extent();
    Algebra algebra = Algebra.of(curve);
    double span = extent.max() - extent.min();
    return """
        <section>
        <h2>%s</h2>
        <p><code>%s</code></p>
        %s
        <div class="track" aria-hidden="true"><div class="lane" style="left: %s%%; width: %s%%">\
        <div class="dot" style="animation-timing-function: %2$s"></div></div></div>
        <dl>
        <dt>Class</dt><dd><code>%s</code></dd>
        <dt>Regime</dt><dd>%s</dd>
        <dt>&phi; branch</dt><dd>%s</dd>
        <dt>Range</dt><dd>%s to %s</dd>
        <dt>Kernel</dt><dd>%s</dd>
        <dt>Checked error</dt><dd>%s, of %s allowed</dd>
        </dl>
        </section>
        """
        .formatted(
            escapeHtml4(target.constant()),
            curve.css(),
            SvgPlot.of(curve),
            fixed(-100 * extent.min() / span, 3),
            fixed(100 / span, 3),
            escapeHtml4(target.name().simpleName()),
            escapeHtml4(algebra.regime()),
            escapeHtml4(algebra.branch()),
            rounded(extent.min(), 6),
            rounded(extent.max(), 6),
            escapeHtml4(plan.main().kernel().description()),
            rounded(plan.main().error(), 2),
            rounded(settings.tolerance() * curve.scale(), 3));
  }
}
