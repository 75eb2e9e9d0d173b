package dev.autoease.processor.solve.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds polynomials in one variable, which share its powers. */
public final class PolynomialBuilder {
  /** How the terms of a long polynomial are summed. */
  public enum Scheme {
    /** As a balanced tree, whose halves run side by side: the fastest for one value. */
    ESTRIN,
    /**
     * As one chain. C2 pairs a loop's operations with those of its next iterations, and where a
     * power feeds several products with no constant, it can pair the wrong ones and give up.
     */
    HORNER
  }

  /** Up to this many terms, Horner's rule is no longer a chain and saves a multiplication. */
  private static final int HORNER_TERMS = 3;

  /** Up to this many, its chain is done before a square root that started with it. */
  private static final int HORNER_TERMS_BESIDE_ROOT = 5;

  /** The variable to the powers 1, 2, 4 and so on. */
  private final List<Expr> squarings = new ArrayList<>();

  private final boolean squareIsKnownFirst;
  private final Scheme scheme;

  /** A square root's {@code square} is its radicand, which does not have to wait for the root. */
  public PolynomialBuilder(Expr variable, @Nullable Expr square, Scheme scheme) {
    this.scheme = scheme;
    squareIsKnownFirst = square != null;
    squarings.add(variable);
    if (square != null) {
      squarings.add(square);
    }
  }

  public Expr polynomial(double... coefficients) {
    return polynomial(Arrays.stream(coefficients).mapToObj(Expr::of).toList());
  }

  /** Returns the polynomial with these coefficients, the constant term first. */
  public Expr polynomial(List<Expr> coefficients) {
    if (!squareIsKnownFirst || coefficients.size() < 2) {
      return inPower(0, coefficients);
    }
    List<Expr> even = new ArrayList<>();
    List<Expr> odd = new ArrayList<>();
    for (int i = 0; i < coefficients.size(); i++) {
      (i % 2 == 0 ? even : odd).add(coefficients.get(i));
    }
    return inPower(1, even).plus(squaring(0).times(inPower(1, odd)));
  }

  private Expr inPower(int level, List<Expr> coefficients) {
    int count = coefficients.size();
    if (scheme == Scheme.ESTRIN
        && count > (squareIsKnownFirst ? HORNER_TERMS_BESIDE_ROOT : HORNER_TERMS)) {
      return estrin(level, coefficients);
    }
    return count == 1
        ? coefficients.get(0)
        : coefficients
            .get(0)
            .plus(squaring(level).times(inPower(level, coefficients.subList(1, count))));
  }

  private Expr estrin(int level, List<Expr> coefficients) {
    int count = coefficients.size();
    if (count == 1) {
      return coefficients.get(0);
    }
    int half = Integer.highestOneBit(count - 1);
    Expr low = estrin(level, coefficients.subList(0, half));
    Expr high = estrin(level, coefficients.subList(half, count));
    return low.plus(squaring(level + Integer.numberOfTrailingZeros(half)).times(high));
  }

  private Expr squaring(int level) {
    while (squarings.size() <= level) {
      Expr last = squarings.get(squarings.size() - 1);
      int base = squareIsKnownFirst ? 1 : 0;
      String name = squarings.get(base).isNamed() ? squarings.get(base).name() : "x";
      squarings.add(last.times(last).named(name + (1 << (squarings.size() - base))));
    }
    return squarings.get(level);
  }
}
