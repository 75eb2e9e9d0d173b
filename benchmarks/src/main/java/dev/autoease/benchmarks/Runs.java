package dev.autoease.benchmarks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.runner.RunnerException;

/** Whole runs of a suite, each with its peers. A ratio is only ever taken within one run. */
record Runs(List<Scores> each) {
  static final int COUNT = 3;

  interface Run {
    void measureInto(Scores scores) throws RunnerException;
  }

  static Runs of(int count, Run run) throws RunnerException {
    List<Scores> each = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      each.add(new Scores());
      run.measureInto(each.get(i));
    }
    return new Runs(each);
  }

  double median(ToDoubleFunction<Scores> figure) {
    double[] sorted = each.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Returns a figure's median, with the least and the greatest run's in brackets. */
  String spread(ToDoubleFunction<Scores> figure) {
    DoubleSummaryStatistics all = each.stream().mapToDouble(figure).summaryStatistics();
    return Markdown.number(median(figure))
        + (each.size() == 1
            ? ""
            : " (" + Markdown.number(all.getMin()) + "-" + Markdown.number(all.getMax()) + ")");
  }
}
