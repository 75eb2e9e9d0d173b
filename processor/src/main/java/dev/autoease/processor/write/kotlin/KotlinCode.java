package dev.autoease.processor.write.kotlin;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.write.StatementPrinter;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Fail;
import dev.autoease.processor.write.model.Statement.ForEachIndex;
import dev.autoease.processor.write.model.Statement.If;
import dev.autoease.processor.write.model.Statement.Repeat;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Statement.ReturnOneOf;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** Spells statements in Kotlin. */
final class KotlinCode extends StatementPrinter {
  /** What is left of 100 columns in a function of a class's companion. */
  static final int WIDTH = 94;

  private final KotlinScope scope;

  KotlinCode(KotlinValues values, KotlinScope scope) {
    super(values, "");
    this.scope = scope;
  }

  /** Whether the values fit one line after so many characters. */
  boolean fits(int before, Value... parts) {
    String text = Stream.of(parts).map(values::flat).collect(joining());
    return !text.contains("\n") && before + text.length() <= WIDTH;
  }

  @Override
  protected void branch(If branch) {
    if (branch.body().size() == 1
        && branch.body().get(0) instanceof Return exit
        && fits("if () return ".length(), branch.condition(), exit.value())) {
      bracketed("if", branch.condition());
      finish(" return ", exit.value());
    } else {
      super.branch(branch);
    }
  }

  @Override
  protected void local(Declare declare) {
    out.add((declare.changes() ? "var " : "val ") + declare.local().name());
    // No literal is a Short by itself.
    if (declare.local().type() == Type.SHORT) {
      out.add(": " + scope.bind(Type.SHORT));
    }
  }

  @Override
  protected void head(Repeat repeat) {
    out.add(scope.bind("kotlin.repeat") + "(" + repeat.times() + ")");
  }

  @Override
  protected void head(ForEachIndex loop) {
    String indices = loop.array().name() + "." + scope.bind("kotlin.collections.indices");
    out.add("for (" + loop.index().name() + " in " + indices + ")");
  }

  // Writes: return when (piece) { 0 -> cubic1(x); else -> 1.0 }
  @Override
  protected void returnOneOf(ReturnOneOf choice) {
    List<Value> results = choice.results();
    bracketed("return when", choice.number());
    out.block(
        () -> {
          for (int i = 0; i < results.size(); i++) {
            finish(
                (i == results.size() - 1 ? "else" : choice.first() + i) + " -> ", results.get(i));
          }
        });
  }

  @Override
  protected String error(Fail failure) {
    String message = KotlinNames.string("AutoEase failed on " + failure.constant());
    return scope.bind("kotlin.AssertionError") + "(" + message + ")";
  }
}
