package dev.autoease.processor.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The tests' oracle: de Casteljau's construction and bisection. It shares nothing with the solver.
 */
public record Bezier(double x1, double y1, double x2, double y2) {
  public double scale() {
    return Math.max(1, Math.max(Math.abs(y1), Math.abs(y2)));
  }

  public Bezier mirrored() {
    return new Bezier(y1, x1, y2, x2);
  }

  /** Returns the curve as an annotation's value. */
  public String value() {
    return "{" + x1 + ", " + y1 + ", " + x2 + ", " + y2 + "}";
  }

  public double y(double x) {
    if (x <= 0 || x >= 1) {
      return x <= 0 ? 0 : 1;
    }
    Fixed fixed = new Fixed(256);
    return fixed.decimal(fixed.at(y1, y2, fixed.solve(x1, x2, x, 64))).doubleValue();
  }

  /** Returns dy/dx strictly inside the range, with enough bits however small x is. */
  public double slope(double x) {
    // A near-vertical middle can be a mere 1e-108 in t from x = ½.
    int steps = x == 0.5 ? 520 : 160 - Math.getExponent(x);
    Fixed fixed = new Fixed(1100 + steps);
    BigInteger t = fixed.solve(x1, x2, x, steps);
    return new BigDecimal(fixed.derivative(y1, y2, t))
        .divide(new BigDecimal(fixed.derivative(x1, x2, t)), MathContext.DECIMAL64)
        .doubleValue();
  }

  /** Returns the least y if {@code sign} is −1, or the greatest if it is 1. */
  public double extreme(int sign) {
    Fixed fixed = new Fixed(256);
    BigInteger best = sign > 0 ? fixed.one() : BigInteger.ZERO;
    // Bisects for a zero of y'(t) from each of many starts, so that no turn is missed.
    for (int part = 0; part < 32; part++) {
      BigInteger t = fixed.of(part / 32.0);
      for (int bit = 6; bit < 100; bit++) {
        BigInteger further = t.setBit(256 - bit);
        t = fixed.derivative(y1, y2, further).signum() == sign ? further : t;
      }
      best = sign > 0 ? best.max(fixed.at(y1, y2, t)) : best.min(fixed.at(y1, y2, t));
    }
    return fixed.decimal(best).doubleValue();
  }

  /** Returns inputs spread over the range, and crowded at its ends and where x(t) is flattest. */
  public List<Double> inputs(int count) {
    double t = (2 * x1 - x2) / (3 * x1 - 3 * x2 + 1);
    double flattest = t > 0 && t < 1 ? 3 * (1 - t) * t * ((1 - t) * x1 + t * x2) + t * t * t : 0.5;
    List<Double> xs =
        new ArrayList<>(
            List.of(
                Double.MIN_VALUE,
                1e-200,
                1e-40,
                Math.nextDown(1.0),
                flattest,
                Math.nextUp(flattest)));
    Random random = new Random(count);
    for (int i = 0; i < count / 4; i++) {
      double near = Math.pow(10, -17 * random.nextDouble());
      xs.addAll(
          List.of(near, 1 - near, flattest + (i % 2 == 0 ? near : -near), random.nextDouble()));
    }
    return xs.stream().filter(x -> x > 0 && x < 1).toList();
  }

  /** Fixed-point arithmetic with that many bits after the point. */
  private record Fixed(int bits) {
    BigInteger one() {
      return BigInteger.ONE.shiftLeft(bits);
    }

    BigInteger of(double value) {
      int exponent = Math.getExponent(value) - 52;
      return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(bits + exponent);
    }

    BigDecimal decimal(BigInteger value) {
      return new BigDecimal(value).divide(new BigDecimal(one()), MathContext.DECIMAL128);
    }

    BigInteger mix(BigInteger from, BigInteger to, BigInteger t) {
      return from.add(to.subtract(from).multiply(t).shiftRight(bits));
    }

    /** Returns the two points that the construction's last line joins. */
    BigInteger[] lastLine(BigInteger p1, BigInteger p2, BigInteger t) {
      BigInteger middle = mix(p1, p2, t);
      return new BigInteger[] {
        mix(mix(BigInteger.ZERO, p1, t), middle, t), mix(middle, mix(p2, one(), t), t)
      };
    }

    BigInteger at(double p1, double p2, BigInteger t) {
      return at(of(p1), of(p2), t);
    }

    BigInteger at(BigInteger p1, BigInteger p2, BigInteger t) {
      BigInteger[] line = lastLine(p1, p2, t);
      return mix(line[0], line[1], t);
    }

    /** Returns a third of the derivative. */
    BigInteger derivative(double p1, double p2, BigInteger t) {
      BigInteger[] line = lastLine(of(p1), of(p2), t);
      return line[1].subtract(line[0]);
    }

    BigInteger solve(double p1, double p2, double target, int steps) {
      BigInteger first = of(p1);
      BigInteger second = of(p2);
      BigInteger wanted = of(target);
      BigInteger t = BigInteger.ZERO;
      for (int bit = 1; bit <= steps; bit++) {
        BigInteger further = t.setBit(bits - bit);
        t = at(first, second, further).compareTo(wanted) <= 0 ? further : t;
      }
      return t;
    }
  }
}
