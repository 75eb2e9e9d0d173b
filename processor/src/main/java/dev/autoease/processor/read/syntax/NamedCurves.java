package dev.autoease.processor.read.syntax;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Staircase;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The CSS keywords, and the curves of easings.net, which Compose has under the same names. */
final class NamedCurves {
  private static final String TABLE =
      """
      linear 0 0 1 1
      ease 0.25 0.1 0.25 1
      ease-in 0.42 0 1 1
      ease-out 0 0 0.58 1
      ease-in-out 0.42 0 0.58 1
      ease-in-sine 0.12 0 0.39 0
      ease-out-sine 0.61 1 0.88 1
      ease-in-out-sine 0.37 0 0.63 1
      ease-in-quad 0.11 0 0.5 0
      ease-out-quad 0.5 1 0.89 1
      ease-in-out-quad 0.45 0 0.55 1
      ease-in-cubic 0.32 0 0.67 0
      ease-out-cubic 0.33 1 0.68 1
      ease-in-out-cubic 0.65 0 0.35 1
      ease-in-quart 0.5 0 0.75 0
      ease-out-quart 0.25 1 0.5 1
      ease-in-out-quart 0.76 0 0.24 1
      ease-in-quint 0.64 0 0.78 0
      ease-out-quint 0.22 1 0.36 1
      ease-in-out-quint 0.83 0 0.17 1
      ease-in-expo 0.7 0 0.84 0
      ease-out-expo 0.16 1 0.3 1
      ease-in-out-expo 0.87 0 0.13 1
      ease-in-circ 0.55 0 1 0.45
      ease-out-circ 0 0.55 0.45 1
      ease-in-out-circ 0.85 0 0.15 1
      ease-in-back 0.36 0 0.66 -0.56
      ease-out-back 0.34 1.56 0.64 1
      ease-in-out-back 0.68 -0.6 0.32 1.6
      """;

  /** Each curve by its name as CSS would spell it. */
  private static final Map<String, Supplier<Curve>> ALL = all();

  private NamedCurves() {}

  private static Map<String, Supplier<Curve>> all() {
    Map<String, Supplier<Curve>> all = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] row = line.split(" ", -1);
      double[] numbers = Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      all.put(row[0], () -> Curve.cubicBezier(numbers[0], numbers[1], numbers[2], numbers[3]));
    }
    all.put("step-start", () -> Curve.steps(new Staircase(1, true, false)));
    all.put("step-end", () -> Curve.steps(new Staircase(1, false, true)));
    all.put("ease-in-bounce", Bounces::in);
    all.put("ease-out-bounce", Bounces::out);
    all.put("ease-in-out-bounce", Bounces::inOut);
    return Map.copyOf(all);
  }

  static Set<String> names() {
    return ALL.keySet();
  }

  static Optional<Curve> find(String word) {
    return ALL.entrySet().stream()
        .filter(each -> Spelling.matches(word, each.getKey()))
        .findFirst()
        .map(each -> each.getValue().get());
  }
}
