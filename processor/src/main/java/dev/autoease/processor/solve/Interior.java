package dev.autoease.processor.solve;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.Sliver;
import dev.autoease.processor.solve.search.ClosedForm;

/** The inputs less than {@code reach} from {@code middle}, all of which a closed form takes. */
public record Interior(double middle, double reach) {
  /** Returns it in numbers of that type, so that one comparison in that type finds the others. */
  public static Interior of(GuardedKernel guarded, Precision type) {
    double low = guarded.low();
    double high = guarded.high();
    if (guarded.kernel() instanceof ClosedForm form && form.sliver() != null) {
      Sliver<Program> sliver = form.sliver();
      low = sliver.isAtStart() ? Math.max(low, sliver.edge()) : low;
      high = sliver.isAtStart() ? high : Math.min(high, sliver.edge());
    }
    double middle = Math.rint((low + high) * 32) / 64;
    return new Interior(middle, type.floor(Math.min(middle - low, high - middle)));
  }
}
