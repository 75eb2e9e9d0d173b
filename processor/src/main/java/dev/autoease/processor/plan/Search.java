package dev.autoease.processor.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** Tries the degrees of many forms, cheapest first, until one passes its check. */
final class Search {
  /** Errors fall too erratically below this degree to predict from. */
  private static final int FIRST_LEAP = 3;

  private static final int LONGEST_LEAP = 4;

  /**
   * A degree waiting its turn.
   *
   * @param rank the form's place in the list, which breaks ties the same way on every JDK
   * @param bestGain the most that one degree has taken off the logarithm of the error so far
   */
  private record Attempt(
      int rank, int degree, double cost, int lastDegree, double lastExcess, double bestGain) {}

  private Search() {}

  static Optional<ClosedForm> cheapest(List<Form> forms) {
    Queue<Attempt> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Attempt::cost).thenComparingInt(Attempt::rank));
    for (int i = 0; i < forms.size(); i++) {
      int rank = i;
      forms
          .get(i)
          .cost(1)
          .ifPresent(cost -> queue.add(new Attempt(rank, 1, cost, 0, Double.NaN, 0)));
    }
    while (!queue.isEmpty()) {
      Attempt attempt = queue.remove();
      Form form = forms.get(attempt.rank());
      Form.Trial trial = form.tryDegree(attempt.degree());
      if (trial.kernel() != null) {
        return Optional.of(trial.kernel());
      }
      next(form, attempt, StrictMath.log(trial.excess())).ifPresent(queue::add);
    }
    return Optional.empty();
  }

  /** Skips the degrees that would fail even if the error went on falling at its best rate. */
  private static Optional<Attempt> next(Form form, Attempt failed, double excess) {
    double gain = (failed.lastExcess() - excess) / (failed.degree() - failed.lastDegree());
    double bestGain = gain > failed.bestGain() ? gain : failed.bestGain();
    int leap = 1;
    if (failed.degree() >= FIRST_LEAP && excess > 0) {
      leap = (int) Math.max(1, Math.min(excess / bestGain, LONGEST_LEAP));
    }
    for (int degree = failed.degree() + leap; degree > failed.degree(); degree--) {
      var cost = form.cost(degree);
      if (cost.isPresent()) {
        return Optional.of(
            new Attempt(
                failed.rank(), degree, cost.getAsDouble(), failed.degree(), excess, bestGain));
      }
    }
    return Optional.empty();
  }
}
