package dev.autoease.processor.solve.search;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.ErrorCheck;
import dev.autoease.processor.solve.kernel.Goal;
import dev.autoease.processor.solve.kernel.PolynomialBuilder;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.Samples;
import dev.autoease.processor.solve.kernel.Spacing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;

/**
 * A polynomial or a rational function of one variable, interpolated at Chebyshev nodes.
 *
 * @param hopeless the degrees at which the fit itself has been found too rough. Forms that are only
 *     other arrangements of one fit share this, which spares them those degrees.
 */
record FittedForm(
    AccuracyTarget target,
    FitVariable variable,
    FittedQuantity quantity,
    boolean divides,
    BitSet hopeless)
    implements ClosedFormTemplate {
  /** No polynomial of a higher degree fits the limit on bytecode. */
  private static final int HIGHEST_DEGREE = 38;

  /** Past this degree, floats lose more to rounding than they gain. */
  private static final int HIGHEST_DEGREE_IN_FLOATS = 17;

  /** A node this near to an end is as good as the end itself. */
  private static final double NUDGE = 1e-40;

  @Override
  public OptionalDouble cost(int degree) {
    if (degree
        > (target.arithmetic() == Precision.FLOAT ? HIGHEST_DEGREE_IN_FLOATS : HIGHEST_DEGREE)) {
      return OptionalDouble.empty();
    }
    Program program = program(Rational.ofShape(degree - bottom(degree), bottom(degree)));
    return program.bytes() <= target.range().mostBytes()
        ? OptionalDouble.of(program.cost())
        : OptionalDouble.empty();
  }

  @Override
  public Optional<ClosedForm> tryDegree(int degree) {
    Optional<Rational> fit = hopeless.get(degree) ? Optional.empty() : fit(degree);
    if (fit.isEmpty()) {
      return Optional.empty();
    }
    Program program = program(fit.get());
    Optional<Point> miss = target.firstMiss(program);
    hopeless.set(degree, miss.isPresent() && target.misfitsAt(miss.get(), program));
    if (miss.isPresent() || !fit.get().isPoleFree(variable.low(), variable.high())) {
      return Optional.empty();
    }
    double bound = ErrorCheck.everywhere(target, program, probes(degree));
    return bound <= target.allowed()
        ? Optional.of(new ClosedForm(program, description(degree), bound, null))
        : Optional.empty();
  }

  private int bottom(int degree) {
    return divides ? Math.max(1, (degree + 1 - quantity.growth()) / 2) : 0;
  }

  private Spacing spacing() {
    return divides ? variable.spacing() : Spacing.EVEN;
  }

  private Optional<Rational> fit(int degree) {
    Program emitted = target.program(variable.expr());
    double[] wanted = spacing().nodes(variable.low(), variable.high(), degree + 1);
    DD[] nodes = new DD[wanted.length];
    DD[] values = new DD[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      Point point = node(variable.inputsAt().apply(wanted[i]).get(0));
      nodes[i] = emitted.unrounded(point.x());
      values[i] = quantity.at().apply(point);
    }
    return Interpolation.rational(nodes, values, bottom(degree));
  }

  /** Where x'(t) is 0, a slope is only a limit, so its node moves a little towards the middle. */
  private Point node(DD x) {
    ExactCubic curve = target.curve();
    Point point = curve.at(x);
    double inwards = x.hi() < curve.span().to() ? NUDGE : -NUDGE;
    return target.goal() == Goal.SLOPE && point.run().hi() == 0 ? curve.at(x.add(inwards)) : point;
  }

  private Program program(Rational fit) {
    return target.program(
        quantity
            .result()
            .apply(
                fit, new PolynomialBuilder(variable.expr(), variable.square(), target.scheme())));
  }

  private List<Point> probes(int degree) {
    List<Point> probes = new ArrayList<>();
    for (double value : spacing().probes(variable.low(), variable.high(), degree + 1)) {
      for (DD x : variable.inputsAt().apply(value)) {
        probes.add(Samples.nearest(target.curve(), x));
      }
    }
    return probes;
  }

  private String description(int degree) {
    String function =
        divides
            ? "a fitted rational function of degree "
                + (degree - bottom(degree))
                + "/"
                + bottom(degree)
            : "a fitted polynomial of degree " + degree;
    return quantity.description() + " from " + function + " in " + variable.description();
  }
}
