package dev.autoease.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;

/** The curves that are measured. */
public enum Curve {
  EASE("cubic-bezier(0.25, 0.1, 0.25, 1)"),
  EASE_IN("cubic-bezier(0.42, 0, 1, 1)"),
  EASE_OUT("cubic-bezier(0, 0, 0.58, 1)"),
  EASE_IN_OUT("cubic-bezier(0.42, 0, 0.58, 1)"),
  MATERIAL2_STANDARD("cubic-bezier(0.4, 0, 0.2, 1)"),
  MATERIAL3_STANDARD("cubic-bezier(0.2, 0, 0, 1)"),
  MATERIAL3_DECELERATE("cubic-bezier(0.05, 0.7, 0.1, 1)"),
  BACK_OUT("cubic-bezier(0.34, 1.56, 0.64, 1)"),
  TRIPLE_AT_START("cubic-bezier(0, 0, 0, 1)"),
  TRIPLE_IN_MIDDLE("cubic-bezier(1, 0, 0, 1)"),
  NEAR_TRIPLE("cubic-bezier(0.97, 0, 0.03, 1)");

  static final List<Curve> COMMON = List.copyOf(EnumSet.range(EASE, BACK_OUT));
  static final List<Curve> TRIPLE = List.of(TRIPLE_AT_START, TRIPLE_IN_MIDDLE, NEAR_TRIPLE);

  final String css;

  final double x1;
  final double y1;
  final double x2;
  final double y2;

  Curve(String css) {
    this.css = css;
    double[] numbers =
        Pattern.compile("[0-9.]+")
            .matcher(css)
            .results()
            .mapToDouble(number -> Double.parseDouble(number.group()))
            .toArray();
    x1 = numbers[0];
    y1 = numbers[1];
    x2 = numbers[2];
    y2 = numbers[3];
  }
}
