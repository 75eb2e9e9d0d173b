package dev.autoease.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.write.StatementPrinter;
import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Fail;
import dev.autoease.processor.write.model.Statement.ForEachIndex;
import dev.autoease.processor.write.model.Statement.Repeat;
import dev.autoease.processor.write.model.Statement.ReturnOneOf;
import dev.autoease.processor.write.model.Value;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells statements in Java. */
final class JavaCode extends StatementPrinter {
  /** Every type of {@code java.lang} that generated code names. */
  static final List<String> JAVA_LANG =
      List.of(
          """
          AssertionError Double Enum Float IllegalArgumentException IndexOutOfBoundsException Math
          Override RuntimeException String SuppressWarnings System ThreadLocal"""
              .split("\\s", -1));

  /** One of those, or else a string or a comment, whose words are no types. */
  private static final Pattern TYPE_OR_TEXT =
      Pattern.compile("\\b(" + String.join("|", JAVA_LANG) + ")\\b|\"(?:\\\\.|[^\"\\\\])*+\"|//.*");

  /** What is left of 100 columns in the body of a method. */
  private static final int BODY_WIDTH = 96;

  private JavaCode(String method, int blocks) {
    super(new JavaValues(BODY_WIDTH - 2 * blocks, method), ";");
  }

  /** Returns statements for a place so many blocks inside the method of that name. */
  static String of(List<Statement> statements, String method, int blocks) {
    JavaCode printer = new JavaCode(method, blocks);
    printer.print(statements);
    return printer.out.text().indent(2 * blocks);
  }

  static CodeBlock of(Value value) {
    return marked(new JavaCode("", 0).values.flat(value));
  }

  static CodeBlock initialiser(Nested.Array array) {
    TypeName element = JavaMembers.type(array.field().type().element());
    return array
        .length()
        .map(length -> CodeBlock.of("new $T[$L]", element, of(length)))
        .orElseGet(() -> CodeBlock.of("{\n$L}", new JavaCode("", 0).numbers(array)));
  }

  /** Marks each type of {@code java.lang} for JavaPoet, so that a user's type cannot hide it. */
  static CodeBlock marked(String text) {
    CodeBlock.Builder code = CodeBlock.builder();
    int done = 0;
    for (Matcher next = TYPE_OR_TEXT.matcher(text); next.find(); ) {
      if (next.group(1) != null) {
        code.add(
            "$L$T", text.substring(done, next.start()), ClassName.get("java.lang", next.group()));
        done = next.end();
      }
    }
    return code.add("$L", text.substring(done)).build();
  }

  @Override
  protected void local(Declare declare) {
    out.add(JavaMembers.type(declare.local().type()) + " " + declare.local().name());
  }

  @Override
  protected void head(Repeat repeat) {
    count(repeat.counter(), String.valueOf(repeat.times()));
  }

  @Override
  protected void head(ForEachIndex loop) {
    count(loop.index().name(), loop.array().name() + ".length");
  }

  private void count(String counter, String end) {
    out.add("for (int %1$s = 0; %1$s < %2$s; %1$s++)".formatted(counter, end));
  }

  // Writes: switch (piece) { case 0: return cubic1(x); default: return 1; }
  @Override
  protected void returnOneOf(ReturnOneOf choice) {
    List<Value> results = choice.results();
    bracketed("switch", choice.number());
    out.block(
        () -> {
          for (int i = 0; i < results.size(); i++) {
            String label = i == results.size() - 1 ? "default" : "case " + (choice.first() + i);
            finish(label + ": return ", results.get(i));
          }
        });
  }

  @Override
  protected String error(Fail failure) {
    return "new AssertionError("
        + CodeBlock.of("$S", "@Easing failed on " + failure.constant())
        + ")";
  }
}
