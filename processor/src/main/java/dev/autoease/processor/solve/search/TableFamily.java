package dev.autoease.processor.solve.search;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.ErrorCheck;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.PolynomialBuilder;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.Samples;
import dev.autoease.processor.solve.kernel.Spacing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The tables of one axis and one degree, which differ only in how many pieces they have. */
final class TableFamily {
  /** Finding the row: the key, the move to an integer register, and the index. */
  private static final double LOOKUP_COST = 4;

  /**
   * What a graded table adds to that: its key is narrowed to a float, and reading the float's bits
   * tests for NaN.
   */
  private static final double GRADED_COST = 3;

  /**
   * The significant bits kept of the distance between two centres. A centre is that distance times
   * the piece's number plus ½, which has up to 11 bits. Together they fit a float's 24, so the
   * product is exact.
   */
  private static final int STEP_BITS = 13;

  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  private record Row(double[] numbers, double error) {}

  private final AccuracyTarget target;
  private final TableAxis axis;
  private final int degree;

  /** Whether each piece is about its own centre, which costs a column but does not cancel. */
  private final boolean centred;

  private final Program variable;

  /**
   * The value that each piece's polynomial takes. Usually that is the axis's variable. Where the
   * variable is only x shifted or mirrored and each piece subtracts a centre anyway, it is x
   * itself, which saves the shift.
   */
  private final Program argument;

  private final Program program;
  private final double cost;

  TableFamily(AccuracyTarget target, TableAxis axis, int degree, boolean centred) {
    this.target = target;
    this.axis = axis;
    this.degree = degree;
    this.centred = centred;
    Expr v = axis.variable().expr();
    variable = target.program(v);
    argument = centred && axis.variable().square() == null ? target.program(Expr.X) : variable;
    Expr z =
        centred
            ? argument
                .result()
                .minus(Expr.column(degree + 1))
                .named("z", "From the piece's centre.")
            : v;
    List<Expr> columns = IntStream.rangeClosed(0, degree).mapToObj(Expr::column).toList();
    PolynomialBuilder powers = new PolynomialBuilder(z, null, PolynomialBuilder.Scheme.ESTRIN);
    // Each rounding at the size of y costs a float much of its tolerance. Adding the constant term
    // last leaves just one such rounding.
    program =
        target.program(
            target.arithmetic() == Precision.FLOAT
                ? columns.get(0).plus(z.times(powers.polynomial(columns.subList(1, degree + 1))))
                : powers.polynomial(columns));
    cost = program.cost() + LOOKUP_COST + (axis.octaves() > 0 ? GRADED_COST : 0);
  }

  double cost() {
    return cost;
  }

  /**
   * Returns the smallest table that passes the check, if one fits the limit. Only a grid that
   * passes at every known trouble spot is filled, and most families are ruled out by one piece.
   */
  Optional<Table> smallest(int mostBytes) {
    List<Grid> grids =
        axis.grids(mostBytes / ((degree + (centred ? 2 : 1)) * target.arithmetic().bytes()));
    int failed = -1;
    while (failed < grids.size() - 1 && isPromising(grids.get(grids.size() - 1))) {
      int promising = grids.size() - 1;
      while (promising - failed > 1) {
        int middle = (failed + promising) / 2;
        if (isPromising(grids.get(middle))) {
          promising = middle;
        } else {
          failed = middle;
        }
      }
      Optional<Table> table = fill(grids.get(promising), mostBytes);
      if (table.isPresent()) {
        return table;
      }
      failed = promising;
    }
    return Optional.empty();
  }

  private boolean isPromising(Grid grid) {
    return axis.troubleSpots().stream()
        .allMatch(spot -> row(grid, pieceAt(grid, spot)).error() <= target.allowed());
  }

  private Optional<Table> fill(Grid grid, int mostBytes) {
    int count = grid.count();
    double[][] rows = new double[count][];
    double error = 0;
    for (int i = 0; i < count; i++) {
      // The pieces are visited out of order, so that a stretch that fails is met early.
      int piece = i * 7919 % count;
      Row row = row(grid, piece);
      rows[piece] = row.numbers();
      error = Math.max(error, row.error());
      if (!(error <= target.allowed())) {
        axis.troubleSpots().add(0, (from(grid, piece) + to(grid, piece)) / 2);
        return Optional.empty();
      }
    }
    for (Point point : target.samples()) {
      double[] row = rows[pieceAt(grid, variable.run(point.x().hi(), Program.NO_ROW))];
      error = Math.max(error, ErrorCheck.among(target, program, row, List.of(point)));
    }
    List<double[]> all = new ArrayList<>(List.of(rows));
    if (grid instanceof Grid.Graded graded && graded.last() == count) {
      all.add(rows[count - 1]);
    }
    return error <= target.allowed()
        ? Optional.of(
            new Table(program, grid, all, mostBytes, centreStep(grid), description(count), error))
        : Optional.empty();
  }

  private static int pieceAt(Grid grid, double value) {
    int piece = 0;
    int count = grid.count();
    for (int step = Integer.highestOneBit(count); step > 0; step /= 2) {
      piece += piece + step < count && grid.start(piece + step) <= value ? step : 0;
    }
    return piece;
  }

  private double from(Grid grid, int piece) {
    return piece == 0 ? axis.variable().low() : grid.start(piece);
  }

  private double to(Grid grid, int piece) {
    return piece == grid.count() - 1 ? axis.variable().high() : grid.start(piece + 1);
  }

  /** The nodes take in both ends of a piece, so that it meets its neighbours. */
  private Row row(Grid grid, int piece) {
    double low = from(grid, piece);
    double high = to(grid, piece);
    OptionalDouble step = centreStep(grid);
    double centre =
        step.isPresent()
            ? (piece + 0.5) * step.getAsDouble()
            : argument.unrounded(inputAt((low + high) / 2)).hi();
    double[] numbers = fit(low, high, centred ? target.arithmetic().round(centre) : 0);
    return new Row(numbers, ErrorCheck.among(target, program, numbers, probes(low, high)));
  }

  /**
   * Returns the distance between centres, if they are evenly spaced. The generated class then
   * computes them as it loads, which keeps them out of its class file.
   */
  private OptionalDouble centreStep(Grid grid) {
    if (!centred
        || !(grid instanceof Grid.Even even)
        || axis.variable().low() != 0
        || argument.result() != variable.result()) {
      return OptionalDouble.empty();
    }
    double width = 1 / even.scale();
    int shift = STEP_BITS - 1 - Math.getExponent(width);
    return OptionalDouble.of(Math.scalb(Math.rint(Math.scalb(width, shift)), -shift));
  }

  private double[] fit(double low, double high, double centre) {
    double[] wanted = Spacing.EVEN.nodes(low, high, degree + 1);
    DD[] nodes = new DD[wanted.length];
    DD[] values = new DD[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      DD x = inputAt(wanted[i]);
      nodes[i] = argument.unrounded(x).subtract(centre);
      values[i] = target.curve().at(x).y();
    }
    double[] row = Interpolation.polynomial(nodes, values);
    if (centred) {
      row = Arrays.copyOf(row, degree + 2);
      row[degree + 1] = centre;
    }
    return row;
  }

  private List<Point> probes(double low, double high) {
    List<Point> probes = new ArrayList<>();
    for (double value : Spacing.EVEN.probes(low, high, degree + 1)) {
      probes.add(Samples.nearest(target.curve(), inputAt(value)));
    }
    return probes;
  }

  private DD inputAt(double value) {
    return axis.variable().inputsAt().apply(value).get(0);
  }

  private String description(int count) {
    String pieces =
        count + (axis.octaves() > 0 ? " graded" : " even") + " pieces of degree " + degree;
    return "a table of " + pieces + " in " + axis.variable().description();
  }
}
