package dev.autoease.processor.solve.search;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/**
 * Finds the polynomial or rational function through given points, to 30 digits, and rounds once.
 */
final class Interpolation {
  private Interpolation() {}

  /** Returns the coefficients, the constant term first. They are not finite if nodes coincide. */
  static double[] polynomial(DD[] nodes, DD[] values) {
    int count = nodes.length;
    DD[] c = values.clone();
    for (int order = 1; order < count; order++) {
      for (int i = count - 1; i >= order; i--) {
        c[i] = c[i].subtract(c[i - 1]).divide(nodes[i].subtract(nodes[i - order]));
      }
    }
    // Multiplies out Newton's divided differences.
    for (int node = count - 2; node >= 0; node--) {
      for (int i = node; i < count - 1; i++) {
        c[i] = c[i].subtract(c[i + 1].multiply(nodes[node]));
      }
    }
    return rounded(c);
  }

  /** Returns the function whose denominator has that degree, or nothing if there is none. */
  static Optional<Rational> rational(DD[] nodes, DD[] values, int bottomDegree) {
    int topTerms = nodes.length - bottomDegree;
    double[] solution =
        bottomDegree == 0 ? polynomial(nodes, values) : solve(equations(nodes, values, topTerms));
    double[] bottom = Arrays.copyOfRange(solution, topTerms, nodes.length + 1);
    bottom[bottomDegree] = 1;
    return Arrays.stream(solution).allMatch(Double::isFinite)
        ? Optional.of(new Rational(Arrays.copyOf(solution, topTerms), bottom))
        : Optional.empty();
  }

  /** Returns {@code top(node) − value·bottom(node) = 0}, with bottom's leading 1 on the right. */
  private static DD[][] equations(DD[] nodes, DD[] values, int topTerms) {
    int count = nodes.length;
    DD[][] rows = new DD[count][count + 1];
    for (int row = 0; row < count; row++) {
      DD term = DD.ONE;
      for (int column = 0; column <= count; column++) {
        if (column == topTerms) {
          term = values[row].negate();
        }
        rows[row][column] = column == count ? term.negate() : term;
        term = term.multiply(nodes[row]);
      }
    }
    return rows;
  }

  /** Gaussian elimination with partial pivoting. */
  private static double[] solve(DD[][] rows) {
    int count = rows.length;
    for (int column = 0; column < count; column++) {
      for (int row = column + 1; row < count; row++) {
        if (Math.abs(rows[row][column].hi()) > Math.abs(rows[column][column].hi())) {
          DD[] larger = rows[row];
          rows[row] = rows[column];
          rows[column] = larger;
        }
      }
      DD[] pivot = rows[column];
      for (int row = column + 1; row < count; row++) {
        DD factor = rows[row][column].divide(pivot[column]);
        for (int k = column + 1; k <= count; k++) {
          rows[row][k] = rows[row][k].subtract(factor.multiply(pivot[k]));
        }
      }
    }
    DD[] solution = new DD[count];
    for (int row = count - 1; row >= 0; row--) {
      DD sum = rows[row][count];
      for (int k = row + 1; k < count; k++) {
        sum = sum.subtract(rows[row][k].multiply(solution[k]));
      }
      solution[row] = sum.divide(rows[row][row]);
    }
    return rounded(solution);
  }

  private static double[] rounded(DD[] values) {
    return Arrays.stream(values).mapToDouble(DD::hi).toArray();
  }
}
