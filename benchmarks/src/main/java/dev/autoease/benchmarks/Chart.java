package dev.autoease.benchmarks;

import java.util.List;
import java.util.Locale;

/** Time against error, with both axes logarithmic. */
final class Chart {
  record Mark(String label, boolean ours, double error, double nanoseconds) {}

  private Chart() {}

  static String svg(List<Mark> marks) {
    StringBuilder svg =
        new StringBuilder(
            """
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 470" font-family="sans-serif" font-size="12">
            <rect width="820" height="470" fill="#fff"/>
            <text x="60" y="24" font-size="14">Nanoseconds per value against worst error. Lower left is better; AutoEase is blue.</text>
            <text x="410" y="460" text-anchor="middle" fill="#555">worst error</text>
            """);
    for (int exponent = -16; exponent <= -2; exponent += 2) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%.0f 40V420\" stroke=\"#e3e6ea\"/><text x=\"%1$.0f\" y=\"438\" text-anchor=\"middle\" fill=\"#555\">1e%d</text>\n",
              across(Math.pow(10, exponent)),
              exponent));
    }
    for (int time : List.of(1, 2, 5, 10, 20, 50, 100, 200)) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M60 %.0fH800\" stroke=\"#e3e6ea\"/><text x=\"52\" y=\"%1$.0f\" dy=\"4\" text-anchor=\"end\" fill=\"#555\">%d ns</text>\n",
              down(time),
              time));
    }
    for (Mark mark : marks) {
      // Our labels go left and the peers' right, so that neighbours do not run together.
      boolean left = mark.ours() && mark.error() > 1e-10;
      svg.append(
          String.format(
              Locale.ROOT,
              "<g fill=\"%s\" transform=\"translate(%.0f %.0f)\"><circle r=\"5\"/><text x=\"%d\" y=\"4\" text-anchor=\"%s\">%s</text></g>\n",
              mark.ours() ? "#1f5fd6" : "#c2410c",
              across(mark.error()),
              down(mark.nanoseconds()),
              left ? -9 : 9,
              left ? "end" : "start",
              mark.label()));
    }
    return svg.append("</svg>\n").toString();
  }

  private static double across(double error) {
    return 60 + (Math.log10(error) + 16) * 46;
  }

  private static double down(double nanoseconds) {
    return 420 - Math.log10(nanoseconds) * 160;
  }
}
