package dev.autoease.processor.write;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Statement.Assign;
import dev.autoease.processor.write.model.Statement.Change;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Fail;
import dev.autoease.processor.write.model.Statement.ForEachIndex;
import dev.autoease.processor.write.model.Statement.If;
import dev.autoease.processor.write.model.Statement.Repeat;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Statement.ReturnOneOf;
import dev.autoease.processor.write.model.Statement.Run;
import dev.autoease.processor.write.model.Statement.While;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Literal;
import java.util.List;
import org.apache.commons.text.WordUtils;

/** Prints statements. A language adds its declarations and its loops. */
public abstract class StatementPrinter {
  /** A list of numbers is wrapped so that it fits a nested class's method. */
  private static final int LIST_WIDTH = 90;

  protected final Listing out;
  protected final ValuePrinter values;
  private final String end;

  /** Ends each simple statement with {@code terminator}. */
  protected StatementPrinter(ValuePrinter values, String terminator) {
    this.out = values.out();
    this.values = values;
    this.end = terminator + "\n";
  }

  /** Prints what comes before a local's {@code =}. */
  protected abstract void local(Declare declare);

  protected abstract void head(Repeat repeat);

  protected abstract void head(ForEachIndex loop);

  protected abstract void returnOneOf(ReturnOneOf choice);

  protected abstract String error(Fail failure);

  protected void branch(If branch) {
    bracketed("if", branch.condition());
    block(branch.body());
  }

  public final void print(List<Statement> statements) {
    statements.forEach(this::print);
  }

  /** Returns plain values with commas, in as many lines as they need. */
  public final String wrapped(String before, List<Value> items, String after) {
    String text = items.stream().map(values::flat).collect(joining(", ", before, after));
    return WordUtils.wrap(text, LIST_WIDTH, "\n" + " ".repeat(ValuePrinter.CONTINUATION), false);
  }

  /** Returns the numbers of an array in indented lines. */
  public final String numbers(Nested.Array array) {
    String indent = " ".repeat(ValuePrinter.CONTINUATION);
    return array.rows().size() == 1
        ? indent + wrapped("", array.rows().get(0), "") + "\n"
        : array.rows().stream()
            .map(row -> row.stream().map(values::flat).collect(joining(", ", indent, ",\n")))
            .collect(joining());
  }

  /** Prints the rest of a simple statement. */
  protected final void finish(String before, Value value) {
    out.add(before);
    values.printInLines(value);
    out.add(end);
  }

  protected final void bracketed(String keyword, Value value) {
    out.add(keyword + " ");
    values.inBrackets(List.of(value));
  }

  private void print(Statement statement) {
    if (statement instanceof Comment comment) {
      out.add("// " + comment.text() + "\n");
    } else if (statement instanceof Declare declare) {
      local(declare);
      finish(" = ", declare.value());
    } else if (statement instanceof Assign assign) {
      values.print(assign.target());
      finish(" = ", assign.value());
    } else if (statement instanceof Change change) {
      change(change);
    } else if (statement instanceof Run run) {
      out.add(wrapped(run.method() + "(", run.arguments(), ")" + end.strip()) + "\n");
    } else if (statement instanceof Return result) {
      finish("return ", result.value());
    } else if (statement instanceof Fail failure) {
      out.add("throw " + error(failure) + end);
    } else if (statement instanceof If branch) {
      branch(branch);
    } else if (statement instanceof While loop) {
      bracketed("while", loop.condition());
      block(loop.body());
    } else if (statement instanceof Repeat repeat) {
      head(repeat);
      block(repeat.body());
    } else if (statement instanceof ForEachIndex loop) {
      head(loop);
      block(loop.body());
    } else {
      returnOneOf((ReturnOneOf) statement);
    }
  }

  private void change(Change change) {
    String sign = change.adds() ? "+" : "-";
    out.add(change.local().name());
    if (change.amount() instanceof Literal amount && amount.value() == 1) {
      out.add(sign + sign + end);
    } else {
      finish(" " + sign + "= ", change.amount());
    }
  }

  private void block(List<Statement> body) {
    out.block(() -> print(body));
  }
}
