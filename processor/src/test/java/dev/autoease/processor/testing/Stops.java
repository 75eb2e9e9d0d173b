package dev.autoease.processor.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The oracle for a {@code linear()} whose stops all have inputs, which never fall. */
public record Stops(List<Double> xs, List<Double> ys) implements Oracle {
  private static final MathContext DIGITS = new MathContext(120);

  @Override
  public String member() {
    return IntStream.range(0, xs.size())
        .mapToObj(i -> ys.get(i) + " " + BigDecimal.valueOf(xs.get(i)).scaleByPowerOfTen(2) + "%")
        .collect(joining(", ", "css = \"linear(", ")\""));
  }

  /** Past its stops, the error is a share of the value. */
  @Override
  public double scale() {
    return Stream.concat(ys.stream(), Stream.of(y(0), y(1)))
        .mapToDouble(Math::abs)
        .reduce(1, Math::max);
  }

  @Override
  public double y(double x) {
    return exact(x).doubleValue();
  }

  @Override
  public double beyond(double x) {
    return y(x);
  }

  private BigDecimal exact(double x) {
    int i = lineAt(x);
    return isJump(i) ? new BigDecimal(ys.get(i + 1)) : along(xs, ys, i, x);
  }

  @Override
  public double slope(double x) {
    int i = lineAt(x);
    return isJump(i) ? 0 : step(ys, i).divide(step(xs, i), DIGITS).doubleValue();
  }

  @Override
  public boolean isMonotonic() {
    return lines().allMatch(i -> ys.get(i + 1) >= ys.get(i) || (isJump(i) && xs.get(i) <= 0));
  }

  @Override
  public Optional<DoubleUnaryOperator> inverse() {
    double[] joints =
        DoubleStream.concat(landmarks().filter(x -> x > 0 && x < 1), DoubleStream.of(0, 1))
            .distinct()
            .sorted()
            .toArray();
    // A line that rises by less than doubles can show counts as level.
    boolean rises =
        IntStream.range(1, joints.length)
            .allMatch(i -> y(Math.nextDown(joints[i])) - y(joints[i - 1]) >= 1e-100);
    return isMonotonic() && rises ? Optional.of(this::x) : Optional.empty();
  }

  private double x(double y) {
    if (exact(0).compareTo(new BigDecimal(y)) >= 0) {
      return 0;
    }
    int i = lines().filter(each -> ys.get(each + 1) > y).findFirst().orElse(lineAt(1));
    double x = ys.get(i + 1) <= ys.get(i) ? 1 : along(ys, xs, i, y).doubleValue();
    return Math.max(0, Math.min(x, 1));
  }

  @Override
  public DoubleStream landmarks() {
    return xs.stream().mapToDouble(x -> x);
  }

  /** Returns the first stop of each line or jump that shows from 0 to 1. */
  private IntStream lines() {
    return IntStream.rangeClosed(lineAt(0), lineAt(1));
  }

  private int lineAt(double x) {
    return (int) xs.subList(1, xs.size() - 1).stream().filter(each -> each <= x).count();
  }

  private boolean isJump(int i) {
    return xs.get(i).equals(xs.get(i + 1));
  }

  private static BigDecimal along(List<Double> from, List<Double> to, int i, double input) {
    return new BigDecimal(input)
        .subtract(new BigDecimal(from.get(i)))
        .multiply(step(to, i))
        .divide(step(from, i), DIGITS)
        .add(new BigDecimal(to.get(i)));
  }

  private static BigDecimal step(List<Double> values, int i) {
    return new BigDecimal(values.get(i + 1)).subtract(new BigDecimal(values.get(i)));
  }
}
