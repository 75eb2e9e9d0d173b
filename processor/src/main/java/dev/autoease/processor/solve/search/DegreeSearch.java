package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.kernel.AccuracyTarget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** Tries every degree of every form, the cheapest first, until one passes its check. */
public final class DegreeSearch {
  private record Candidate(int form, int degree, double cost) {}

  private DegreeSearch() {}

  /** Returns the cheapest of all the forms that suit the target. */
  public static Optional<ClosedForm> cheapest(AccuracyTarget target, double mostCost) {
    List<ClosedFormTemplate> forms = new ArrayList<>(FittedForms.of(target));
    forms.addAll(CardanoForm.of(target));
    return cheapest(forms, mostCost);
  }

  static Optional<ClosedForm> cheapest(List<ClosedFormTemplate> forms, double mostCost) {
    Queue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::cost).thenComparingInt(Candidate::form));
    for (int form = 0; form < forms.size(); form++) {
      offer(queue, forms, form, 1);
    }
    while (!queue.isEmpty() && queue.element().cost() <= mostCost) {
      Candidate next = queue.remove();
      Optional<ClosedForm> kernel = forms.get(next.form()).tryDegree(next.degree());
      if (kernel.isPresent()) {
        return kernel;
      }
      offer(queue, forms, next.form(), next.degree() + 1);
    }
    return Optional.empty();
  }

  private static void offer(
      Queue<Candidate> queue, List<ClosedFormTemplate> forms, int form, int degree) {
    forms.get(form).cost(degree).ifPresent(cost -> queue.add(new Candidate(form, degree, cost)));
  }
}
