package dev.autoease.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table in Markdown, padded so that it reads in a terminal too. */
final class Markdown {
  private final List<List<String>> rows = new ArrayList<>();

  Markdown(String... headings) {
    row(headings);
  }

  void row(String... cells) {
    rows.add(List.of(cells));
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }

  static String error(double value) {
    return String.format(Locale.ROOT, "%.0e", value).replace("e-0", "e-");
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(line(rows.get(0), " "));
    text.append(line(rows.get(0).stream().map(heading -> "").toList(), "-"));
    rows.stream().skip(1).forEach(row -> text.append(line(row, " ")));
    return text.toString();
  }

  private String line(List<String> cells, String padding) {
    StringBuilder text = new StringBuilder("|");
    for (int i = 0; i < cells.size(); i++) {
      text.append(' ')
          .append(cells.get(i))
          .append(padding.repeat(width(i) - cells.get(i).length()))
          .append(" |");
    }
    return text.append('\n').toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
