package dev.autoease.processor.read.syntax;

import dev.autoease.processor.curve.BigDecimals;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.text.Quotes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the stops of {@code linear()}, by CSS Easing Functions Level 2. */
final class LinearParser {
  private static final Pattern TOKEN = Pattern.compile("\\G ?(" + Numbers.CSS + ")(%?)");

  /** A number, with up to two percentages before or after it. */
  private static final Pattern STOP = Pattern.compile("n%{0,2}|%{1,2}n");

  private static final String WHERE = "linear()";

  /** Null where a stop gives none, until it is spread. */
  private final List<@Nullable BigDecimal> inputs = new ArrayList<>();

  private final List<Double> outputs = new ArrayList<>();
  private @Nullable BigDecimal greatest;

  private LinearParser() {}

  static Curve parse(String arguments) throws Rejected {
    String[] stops = arguments.isBlank() ? new String[0] : arguments.split(",", -1);
    if (stops.length < 2) {
      throw new Rejected(Message.LINEAR_STOPS, stops.length);
    }
    LinearParser parser = new LinearParser();
    for (int i = 0; i < stops.length; i++) {
      parser.read(
          stops[i].strip(),
          i + 1,
          i == 0 ? BigDecimal.ZERO : i == stops.length - 1 ? BigDecimal.ONE : null);
      if (parser.inputs.size() > Limits.MOST_PIECES + 1) {
        throw new Rejected(Message.TOO_MANY_PIECES);
      }
    }
    return new Polyline(parser.spreadInputs(), parser.outputs).curve();
  }

  private void read(String stop, int number, @Nullable BigDecimal byDefault) throws Rejected {
    Matcher token = TOKEN.matcher(stop);
    StringBuilder shape = new StringBuilder();
    List<BigDecimal> percentages = new ArrayList<>();
    double output = 0;
    int end = 0;
    while (token.find()) {
      BigDecimal value = Numbers.parse(token.group(1), WHERE);
      if (token.group(2).isEmpty()) {
        output = Numbers.round(value, WHERE);
        shape.append('n');
      } else {
        percentages.add(value.movePointLeft(2));
        shape.append('%');
      }
      end = token.end();
    }
    if (end < stop.length() || !STOP.matcher(shape).matches()) {
      throw new Rejected(Message.LINEAR_BAD_STOP, number, Quotes.of(stop));
    }
    if (percentages.isEmpty()) {
      add(byDefault, output);
    }
    for (BigDecimal percentage : percentages) {
      add(percentage, output);
    }
  }

  /** An input below an earlier one is raised to it. */
  private void add(@Nullable BigDecimal input, double output) {
    if (input != null) {
      greatest = greatest == null ? input : greatest.max(input);
    }
    inputs.add(input == null ? null : greatest);
    outputs.add(output);
  }

  private List<Double> spreadInputs() throws Rejected {
    BigDecimal from = Objects.requireNonNull(inputs.get(0));
    List<Double> spread = new ArrayList<>(List.of(Numbers.round(from, WHERE)));
    for (int i = 1; i < inputs.size(); i++) {
      BigDecimal to = inputs.get(i);
      if (to != null) {
        int gaps = i + 1 - spread.size();
        for (int step = 1; step <= gaps; step++) {
          spread.add(
              Numbers.round(
                  from.add(
                      BigDecimals.times(step, to.subtract(from))
                          .divide(BigDecimal.valueOf(gaps), Numbers.DIGITS)),
                  WHERE));
        }
        from = to;
      }
    }
    return spread;
  }
}
