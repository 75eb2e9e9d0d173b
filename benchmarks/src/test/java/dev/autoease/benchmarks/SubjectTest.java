package dev.autoease.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.lang.invoke.MethodType.methodType;

import dev.autoease.benchmarks.MethodsBenchmark.Call;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A time means nothing unless the subject computes the curve that it is timed on. */
final class SubjectTest {
  private static final Errors ERRORS = new Errors();

  @BeforeAll
  static void generate() throws Exception {
    Ours.generateAll();
  }

  @ParameterizedTest
  @CsvSource({
    "CLOSED_FORM, 1e-14",
    "CLOSED_FORM_FLOAT, 1.2e-7",
    "CLOSED_FORM_MICRO, 1e-6",
    "CLOSED_FORM_MILLI, 1e-3",
    "TABLE, 1e-14",
    "TABLE_FLOAT, 1.2e-7",
    "CLOSED_FORM_MICRO_FLOAT, 1.12e-6",
    "TABLE_MICRO, 1e-6",
    "TABLE_MILLI, 1e-3",
    "NEWTON, 1e-5",
    "ARTICLE, 1e-7",
    "JAVAFX, 1e-4" /* It loses most of its digits beside the end of ease-in. */,
    "COMPOSE, 1e-3",
    "FLATLAF, 1e-1",
    "LINEAR_TABLE, 1e-2"
  })
  void eachSubjectIsAsExactAsItsKind(Subject subject, double bound) {
    for (Curve curve : Curve.COMMON) {
      if (subject.accepts(curve)) {
        assertWithMessage("%s", curve)
            .that(ERRORS.worst(subject, curve))
            .isAtMost(bound * Math.max(1, curve.y1));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Call.class)
  void newtonsMethodComputesTheSameFunctionAsOurs(Call call) throws Throwable {
    WideSet.Cubic curve = new WideSet.Cubic(0.25, 0.1, 0.25, 0.9);
    call.generate(List.of(curve), Release.CURRENT);
    double[] in = Inputs.random(100);
    double[] ours = new double[in.length];
    double[] newtons = new double[in.length];
    call.loop(Release.CURRENT, 0, double[].class).invokeExact(in, ours);
    call.byNewton(curve.newton(), in, newtons);
    assertThat(newtons).usingTolerance(1e-5).containsExactly(ours).inOrder();
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void thePolylineIsTheSameCurveAsOurs(Shape shape) throws Throwable {
    MethodHandle ours = Ours.EXACT.evaluate(shape, methodType(float.class, float.class));
    SearchedPolyline polyline = shape.polyline();
    for (float x : Inputs.narrow(Inputs.random(1000))) {
      assertWithMessage("%s", x)
          .that(polyline.at(x))
          .isWithin(shape == Shape.SPRING ? 1e-6f : 1e-2f)
          .of((float) ours.invokeExact(x));
    }
  }
}
