package dev.autoease.processor.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The oracle for {@code steps()}. It counts the edges that an input has reached. */
public record Steps(int count, String position) implements Oracle {
  @Override
  public String member() {
    return "css = \"steps(" + count + ", jump-" + position + ")\"";
  }

  @Override
  public double scale() {
    return 1;
  }

  @Override
  public double y(double x) {
    return level(x, edge -> edge);
  }

  @Override
  public double yOfFloat(float x) {
    return level(x, edge -> (float) edge);
  }

  @Override
  public double beyond(double x) {
    BigDecimal reached = new BigDecimal(x).multiply(BigDecimal.valueOf(count));
    return (reached.setScale(0, RoundingMode.FLOOR).doubleValue() + lift()) / jumps();
  }

  private int lift() {
    return position.equals("both") || position.equals("start") ? 1 : 0;
  }

  private int jumps() {
    return count + (position.equals("both") ? 1 : position.equals("none") ? -1 : 0);
  }

  private double level(double x, DoubleUnaryOperator rounding) {
    int reached = 0;
    for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
      reached += rounding.applyAsDouble((double) (reached + stride) / count) <= x ? stride : 0;
    }
    return Math.min(jumps(), reached + lift()) / (double) jumps();
  }

  @Override
  public double slope(double x) {
    return 0;
  }

  @Override
  public boolean isMonotonic() {
    return true;
  }

  @Override
  public Optional<DoubleUnaryOperator> inverse() {
    return Optional.empty();
  }

  @Override
  public DoubleStream landmarks() {
    return IntStream.of(1, count / 3, count - 1).mapToDouble(edge -> (double) edge / count);
  }
}
