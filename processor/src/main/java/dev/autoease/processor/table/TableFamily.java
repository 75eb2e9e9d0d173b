package dev.autoease.processor.table;

import dev.autoease.processor.check.AccuracyTarget;
import dev.autoease.processor.check.ErrorCheck;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.check.Samples;
import dev.autoease.processor.curve.Point;
import dev.autoease.processor.fit.Interpolation;
import dev.autoease.processor.fit.Spacing;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.graph.PolynomialBuilder;
import dev.autoease.processor.graph.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The tables of one axis and one degree, which differ only in how many pieces they have. */
public final class TableFamily {
  private static final int MANTISSA_BITS = 52;

  /** Finding the row: the sum, the move to an integer register, the index and its range check. */
  private static final double LOOKUP_COST = 4;

  private final AccuracyTarget target;
  private final TableAxis axis;
  private final int degree;

  /** Whether each piece is about its own centre, which costs a column but does not cancel. */
  private final boolean centred;

  private final Program variable;
  private final Program program;

  /** The variable's value where a table last failed. A finer one is likeliest to fail there too. */
  private double troubleSpot;

  public TableFamily(AccuracyTarget target, TableAxis axis, int degree, boolean centred) {
    this.target = target;
    this.axis = axis;
    this.degree = degree;
    this.centred = centred;
    Expr v = axis.variable().expr();
    variable = new Program(v);
    Expr z = centred ? v.minus(Expr.column(degree + 1)).named("z", "From the piece's centre.") : v;
    List<Expr> columns = IntStream.rangeClosed(0, degree).mapToObj(Expr::column).toList();
    program = new Program(target.bounds().y(new PolynomialBuilder(z, null).polynomial(columns)));
    troubleSpot = axis.variable().low();
  }

  public double cost() {
    return program.cost() + LOOKUP_COST;
  }

  /** Returns the smallest table that passes the check, if one fits the limit. */
  public Optional<GuardedKernel> smallest() {
    int columns = degree + (centred ? 2 : 1);
    for (int shift = MANTISSA_BITS; ; shift--) {
      int first = axis.piece(axis.variable().low(), shift);
      int count = axis.piece(axis.variable().high(), shift) - first + 1;
      if (count * columns * Double.BYTES > Table.MOST_BYTES) {
        return Optional.empty();
      }
      Optional<GuardedKernel> table = fill(shift, first, count);
      if (table.isPresent()) {
        return table;
      }
    }
  }

  private Optional<GuardedKernel> fill(int shift, int first, int count) {
    double[][] rows = new double[count][];
    int suspect = axis.piece(troubleSpot, shift) - first;
    double error = 0;
    for (int i = 0; i < count; i++) {
      int row = (suspect + i) % count;
      double from = axis.start(first + row, shift);
      double to = axis.start(first + row + 1, shift);
      // A piece that barely overlaps the range borrows from its neighbour, to have room for nodes.
      double room = (to - from) / 4;
      double low = Math.max(axis.variable().low(), Math.min(from, axis.variable().high() - room));
      double high = Math.min(axis.variable().high(), Math.max(to, axis.variable().low() + room));
      rows[row] = fit(low, high);
      error = Math.max(error, ErrorCheck.among(target, program, rows[row], probes(low, high)));
      if (!(error <= target.allowed())) {
        troubleSpot = Math.max(axis.variable().low(), from);
        return Optional.empty();
      }
    }
    for (Point point : target.samples()) {
      int row = pieceAt(point.x().hi(), shift) - first;
      error = Math.max(error, ErrorCheck.among(target, program, rows[row], List.of(point)));
    }
    return error <= target.allowed()
        ? Optional.of(guarded(shift, first, List.of(rows), error))
        : Optional.empty();
  }

  /** Returns the table behind its range check, less any last rows that the check cuts off. */
  private GuardedKernel guarded(int shift, int first, List<double[]> rows, double error) {
    GuardedKernel whole = target.guard(table(shift, first, rows, error));
    // The variable rises or falls steadily with x, so one of the two ends is in the last piece.
    int last =
        Math.max(
            pieceAt(Math.nextUp(whole.low()), shift), pieceAt(Math.nextDown(whole.high()), shift));
    Table reached = table(shift, first, rows.subList(0, last - first + 1), error);
    return new GuardedKernel(reached, whole.low(), whole.high());
  }

  private Table table(int shift, int first, List<double[]> rows, double error) {
    return new Table(
        program, new Program(axis.key()), shift, first, rows, description(rows.size()), error);
  }

  private int pieceAt(double x, int shift) {
    return axis.piece(variable.run(x, Program.NO_ROW), shift);
  }

  private double[] fit(double low, double high) {
    double centre = centred ? (low + high) / 2 : 0;
    double[] wanted = Spacing.EVEN.nodes(low, high, degree + 1);
    DD[] nodes = new DD[wanted.length];
    DD[] values = new DD[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      DD x = inputAt(wanted[i]);
      nodes[i] = variable.unrounded(x).subtract(centre);
      values[i] = target.bounds().raw(target.curve().at(x).y());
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
    String pieces = count + (axis.graded() ? " graded" : " even") + " pieces of degree " + degree;
    return "a table of " + pieces + " in " + axis.variable().description();
  }
}
