package dev.autoease.processor.write;

import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.text.Decimals;
import java.util.Arrays;

/** A curve drawn in characters, for an IDE's hover. None of them is special in a doc comment. */
final class AsciiPlot {
  private static final int COLUMNS = 41;
  private static final int ROWS = 11;

  private AsciiPlot() {}

  static String of(Plan plan) {
    double min = Math.min(0, plan.extent().min());
    double max = Math.max(1, plan.extent().max());
    char[][] cells = new char[ROWS][COLUMNS];
    for (char[] row : cells) {
      Arrays.fill(row, ' ');
    }
    int previous = row(plan.curve().atStart(), min, max);
    for (int column = 0; column < COLUMNS; column++) {
      int row = row(plan.main().y(column / (COLUMNS - 1.0)), min, max);
      // A steep stretch crosses several rows within one column.
      for (int crossed = Math.min(row, previous) + 1;
          crossed < Math.max(row, previous);
          crossed++) {
        cells[crossed][column] = 'o';
      }
      cells[row][column] = 'o';
      previous = row;
    }
    String[] labels = new String[ROWS];
    Arrays.fill(labels, "");
    labels[row(0, min, max)] = "0";
    labels[row(1, min, max)] = "1";
    labels[0] = Decimals.rounded(max, 3);
    labels[ROWS - 1] = Decimals.rounded(min, 3);
    int margin = Math.max(labels[0].length(), labels[ROWS - 1].length());
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < ROWS; row++) {
      text.append(" ".repeat(margin - labels[row].length()))
          .append(labels[row])
          .append((" |" + String.valueOf(cells[row])).stripTrailing())
          .append('\n');
    }
    return text.append(" ".repeat(margin) + " +" + "-".repeat(COLUMNS) + "\n")
        .append(" ".repeat(margin) + "  0" + " ".repeat(COLUMNS - 2) + "1\n")
        .toString();
  }

  private static int row(double y, double min, double max) {
    return (int) Math.max(0, Math.min(Math.round((max - y) / (max - min) * (ROWS - 1)), ROWS - 1));
  }
}
