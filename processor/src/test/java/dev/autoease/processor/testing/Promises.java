package dev.autoease.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.autoease.processor.curve.request.Extra;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A declaration, and every promise of docs/accuracy.md for its class. */
public record Promises(
    Oracle oracle, double tolerance, boolean table, boolean extrapolates, Set<Extra> extras) {
  private static final double FLOAT_SLACK = 1.2e-7;

  /** Extrapolation is along lines, which only round, whatever the tolerance. */
  private static final double LINE_SLACK = 1e-14;

  private static final double[] OUTSIDE = {
    -0.0, -1e-300, -0.5, 1.5, -1e300, 1e300, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY
  };

  public static Promises draw(Random random) {
    Draws draws = new Draws(random);
    Oracle curve = draws.curve();
    Set<Extra> extras =
        Stream.of(Extra.values())
            .filter(
                extra ->
                    random.nextBoolean() && (extra != Extra.INVERSE || curve.inverse().isPresent()))
            .collect(toSet());
    return new Promises(
        curve, draws.tolerance(), random.nextInt(4) == 0, random.nextInt(3) == 0, extras);
  }

  public String annotation() {
    return "@Easing(%s, tolerance = %s, strategy = Strategy.%s, outside = Outside.%s, with = {%s})"
        .formatted(
            oracle.member(),
            tolerance,
            table ? "TABLE" : "ALGEBRAIC",
            extrapolates ? "EXTRAPOLATE" : "CLAMP",
            extras.stream().sorted().map(each -> "Extra." + each).collect(joining(", ")));
  }

  /** Throws an {@link AssertionError} at the first promise that the class breaks. */
  public void check(Loaded generated) {
    Random random = new Random(annotation().hashCode());
    double[] few = inputs(random, 40);
    double[] many = inputs(random, 4000);
    checkErrors(generated, few);
    checkRangeAndFalls(generated, many);
    checkEndsAndNaN(generated);
    if (extras.contains(Extra.SLOPE)) {
      checkSlope(generated, inputs(random, 12));
    }
    if (extras.contains(Extra.INVERSE)) {
      checkInverse(generated, few);
    }
    if (extras.contains(Extra.BULK)) {
      checkArrays(generated, many);
    }
  }

  /**
   * Returns inputs in order. Some are spread out, and most crowd the landmarks at every distance.
   */
  public double[] inputs(Random random, int count) {
    double[] marks =
        DoubleStream.concat(oracle.landmarks(), DoubleStream.of(0, 1))
            .filter(x -> x >= 0 && x <= 1)
            .toArray();
    DoubleStream.Builder xs = DoubleStream.builder();
    for (int i = 0; i < count; i++) {
      double mark = marks[random.nextInt(marks.length)];
      double other = marks[random.nextInt(marks.length)];
      xs.add(
          switch (i % 6) {
            case 0 -> random.nextDouble();
            case 1 -> mark + (other - mark) * random.nextDouble();
            case 2 -> mark + (random.nextInt(5) - 2) * Math.ulp(mark);
            case 3 -> mark + (other - mark) * Math.pow(10, -17 * random.nextDouble());
            default ->
                mark
                    + random.nextGaussian()
                        * Math.pow(10, -1 - (i % 4 == 0 ? 17 : 5) * random.nextDouble());
          });
    }
    return xs.build().filter(x -> x >= 0 && x <= 1).sorted().toArray();
  }

  private void checkErrors(Loaded generated, double[] xs) {
    for (double x : xs) {
      assertWithMessage("value at %s", x)
          .that(generated.evaluate(x))
          .isWithin(tolerance * oracle.scale())
          .of(oracle.y(x));
      assertWithMessage("value at %sf", (float) x)
          .that((double) generated.evaluateFloat((float) x))
          .isWithin((tolerance + FLOAT_SLACK) * oracle.scale())
          .of(oracle.yOfFloat((float) x));
    }
  }

  private void checkRangeAndFalls(Loaded generated, double[] xs) {
    double min = (double) generated.field("MIN");
    double max = (double) generated.field("MAX");
    boolean holdsAFloat = ((float) min >= min ? (float) min : Math.nextUp((float) min)) <= max;
    boolean monotonic = oracle.isMonotonic();
    double highest = min;
    double highestFloat = Double.NEGATIVE_INFINITY;
    for (double x : xs) {
      double y = generated.evaluate(x);
      double narrow = generated.evaluateFloat((float) x);
      if (!(y >= min && y <= max && (!holdsAFloat || (narrow >= min && narrow <= max)))) {
        throw new AssertionError("out of range at " + x + ": " + y + ", " + narrow);
      }
      if (monotonic && (highest - y > 2e-14 || highestFloat - narrow > 2e-6)) {
        throw new AssertionError(
            "falls at " + x + " by " + (highest - y) + ", " + (highestFloat - narrow));
      }
      highest = Math.max(highest, y);
      highestFloat = Math.max(highestFloat, narrow);
    }
  }

  private void checkEndsAndNaN(Loaded generated) {
    for (int end = 0; end <= 1; end++) {
      double allowed = oracle instanceof Outline ? 0 : oracle.scale();
      assertWithMessage("end")
          .that(generated.evaluate(end))
          .isWithin(allowed * tolerance)
          .of(oracle.y(end));
      assertWithMessage("float end")
          .that((double) generated.evaluateFloat(end))
          .isWithin(allowed * (tolerance + FLOAT_SLACK))
          .of(oracle.y(end));
    }
    assertWithMessage("NaN").that(generated.evaluate(Double.NaN)).isNaN();
    assertWithMessage("float NaN").that(generated.evaluateFloat(Float.NaN)).isNaN();
    for (double x : OUTSIDE) {
      assertWithMessage("outside at %s", x)
          .that(List.of(generated.evaluate(x), (double) generated.evaluateFloat((float) x)))
          .doesNotContain(Double.NaN);
      if (!extrapolates) {
        assertWithMessage("clamp at %s", x)
            .that(generated.evaluate(x))
            .isEqualTo(generated.evaluate(x < 1 ? 0 : 1));
      } else {
        checkBeyond(x, generated.evaluate(x), LINE_SLACK, Double.MAX_VALUE);
        checkBeyond((float) x, generated.evaluateFloat((float) x), FLOAT_SLACK, Float.MAX_VALUE);
      }
    }
  }

  private void checkBeyond(double x, double y, double share, double greatest) {
    double exact = x != 0 && Double.isFinite(x) ? oracle.beyond(x) : Double.NaN;
    if (Math.abs(exact) <= greatest) {
      assertWithMessage("extrapolated at %s", x)
          .that(y)
          .isWithin(share * Math.max(oracle.scale(), Math.abs(exact)))
          .of(exact);
    }
  }

  private void checkSlope(Loaded generated, double[] xs) {
    assertWithMessage("slope of NaN").that((double) generated.call("slope", Double.NaN)).isNaN();
    for (double x : xs) {
      checkSlopeAt(x, (double) generated.call("slope", x), 1e-13, Double.MAX_VALUE);
      checkSlopeAt(
          (float) x, (float) generated.call("slope", (float) x), FLOAT_SLACK, Float.MAX_VALUE);
    }
  }

  private void checkSlopeAt(double x, double slope, double share, double greatest) {
    assertWithMessage("slope at %s", x).that(slope).isNotNaN();
    double exact = x > 0 && x < 1 ? oracle.slope(x) : Double.NaN;
    double allowed = share * Math.max(oracle.scale(), Math.abs(exact));
    if (Math.abs(exact) <= greatest && !(Math.abs(slope - exact) <= allowed)) {
      throw new AssertionError("slope at " + x + " is " + slope + ", not " + exact);
    }
  }

  private void checkInverse(Loaded generated, double[] xs) {
    DoubleUnaryOperator exact = oracle.inverse().orElseThrow();
    assertWithMessage("inverse of NaN")
        .that((double) generated.call("inverse", Double.NaN))
        .isNaN();
    double min = (double) generated.field("MIN");
    double max = (double) generated.field("MAX");
    DoubleStream spread =
        DoubleStream.of(-1, 0, 0.3, 0.7, 1, 2).map(share -> min * (1 - share) + max * share);
    for (double y :
        DoubleStream.concat(DoubleStream.of(xs).map(generated::evaluate), spread).toArray()) {
      double x = (double) generated.call("inverse", y);
      assertWithMessage("inverse at %s", y).that(x).isWithin(tolerance).of(exact.applyAsDouble(y));
      assertWithMessage("inverse in range at %s", y).that(x >= 0 && x <= 1).isTrue();
      assertWithMessage("inverse at %sf", (float) y)
          .that((double) (float) generated.call("inverse", (float) y))
          .isWithin(tolerance + FLOAT_SLACK)
          .of(exact.applyAsDouble((float) y));
    }
  }

  private static void checkArrays(Loaded generated, double[] xs) {
    double[] in =
        Stream.of(xs, OUTSIDE, new double[] {Double.NaN, 0, 1})
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    checkArraysAt(generated, in);
  }

  /** Throws unless both array methods give the scalar methods' bits for these inputs. */
  public static void checkArraysAt(Loaded generated, double[] in) {
    double[] out = new double[in.length];
    float[] narrow = new float[in.length];
    IntStream.range(0, in.length).forEach(i -> narrow[i] = (float) in[i]);
    generated.call("evaluate", in, out);
    generated.call("evaluate", narrow, narrow);
    for (int i = 0; i < in.length; i++) {
      if (Double.compare(out[i], generated.evaluate(in[i])) != 0
          || Float.compare(narrow[i], generated.evaluateFloat((float) in[i])) != 0) {
        throw new AssertionError(
            "array of "
                + generated.field("CSS")
                + " at "
                + in[i]
                + ": "
                + out[i]
                + ", "
                + narrow[i]);
      }
    }
  }
}
