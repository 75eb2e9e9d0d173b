package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.PolynomialBuilder;
import java.util.List;

/**
 * Builds a^(−⅓) from multiplications and additions, which unlike {@code Math.cbrt} are fast and the
 * same everywhere. With {@code e = 1 − a·r³} for a guess r, the root is {@code r·(1 − e)^(−⅓)}, and
 * each step takes the first terms of that series.
 */
final class InverseCubeRoot {
  /** A bound on |e| for the seed. */
  static final double SEED_RESIDUAL = 0.103;

  /** The order of each step, from the roughest recipe to one that is exact in doubles. */
  private static final List<List<Integer>> RECIPES =
      List.of(List.of(2), List.of(3), List.of(5), List.of(7), List.of(3, 1), List.of(4, 2));

  static final int GRADES = RECIPES.size();

  private InverseCubeRoot() {}

  /** Returns the root of the named, normal and positive {@code a}, at a grade from 1 up. */
  static Expr of(Expr a, int grade, PolynomialBuilder.Scheme scheme) {
    Expr root = a.cubeRootSeed().named("r0", "a^(-1/3) to 3.6%, from the bits of a.");
    double residual = SEED_RESIDUAL;
    List<Integer> orders = RECIPES.get(grade - 1);
    for (int step = 1; step <= orders.size(); step++) {
      int order = orders.get(step - 1);
      double[] series = new double[order + 1];
      double term = 1;
      for (int k = 0; k <= order; k++) {
        series[k] = term;
        term *= (3.0 * k + 1) / (3 * k + 3);
      }
      Expr e = Expr.of(1).minus(a.times(root).times(root.times(root))).named(step == 1 ? "e" : "f");
      Expr better = root.times(new PolynomialBuilder(e, null, scheme).polynomial(series));
      double error = term * StrictMath.pow(residual, order + 1) / (1 - residual);
      root =
          step < orders.size()
              ? better.named("r" + step)
              : better.offByAtMost(error).named("r", "a^(-1/3), refined by its series.");
      residual = 3 * error * (1 + 2 * error);
    }
    return root;
  }
}
