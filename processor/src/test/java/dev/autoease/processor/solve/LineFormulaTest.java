package dev.autoease.processor.solve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.autoease.processor.curve.Line;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class LineFormulaTest {
  @Test
  void roundedResultsStayBetweenTheEnds() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double startX = random.nextDouble() / 2;
      double endX = startX + Math.pow(10, -9 * random.nextDouble()) / 2;
      double startY = random.nextGaussian() * Math.pow(10, 6 * random.nextDouble());
      double endY = random.nextGaussian();
      Line line = Line.between(startX, startY, endX, endY);
      LineFormula formula = LineFormula.of(line);
      for (double x : new double[] {startX, Math.nextDown(endX)}) {
        assertWithMessage("%s at %s", line, x)
            .that(formula.y() + formula.slope() * (x - formula.x()))
            .isIn(Range.closed(Math.min(startY, endY), Math.max(startY, endY)));
      }
    }
  }

  @Test
  void aLineFromAHugeValueIsMeasuredFromItsEnd() {
    assertThat(LineFormula.of(Line.between(0, 1e12 + 1, 0.5, 1)))
        .isEqualTo(new LineFormula(0.5, 1, -2e12));
  }
}
