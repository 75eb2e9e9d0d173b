package dev.autoease.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.StatementPrinter;
import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.ForEachIndex;
import dev.autoease.processor.write.model.Statement.Repeat;
import dev.autoease.processor.write.model.Statement.ReturnOneOf;
import dev.autoease.processor.write.model.Value;
import java.util.List;

/** Spells statements in Java. Each type is marked for JavaPoet, so that a user's cannot hide it. */
public final class JavaCode extends StatementPrinter {
  /** Every type of {@code java.lang} that generated code names. */
  public static final List<String> JAVA_LANG =
      List.of(
          "AssertionError",
          "Double",
          "Enum",
          "Float",
          "IllegalArgumentException",
          "IndexOutOfBoundsException",
          "Math",
          "Override",
          "RuntimeException",
          "String",
          "SuppressWarnings",
          "System",
          "ThreadLocal");

  private static final int WIDTH = 100;
  private static final int METHOD_DEPTH = 2;

  private JavaCode(int depth) {
    super(new JavaValues(new Listing(), WIDTH - 2 * depth), ";");
  }

  /** Returns statements of a method's body. */
  public static CodeBlock of(List<Statement> statements) {
    return inBlocks(0, statements);
  }

  /** Returns statements for a place so many blocks inside a method. */
  public static CodeBlock inBlocks(int blocks, List<Statement> statements) {
    JavaCode printer = new JavaCode(METHOD_DEPTH + blocks);
    printer.print(statements);
    return printer.code();
  }

  public static CodeBlock of(Value value) {
    JavaCode printer = new JavaCode(METHOD_DEPTH);
    printer.values.print(value);
    return printer.code();
  }

  static CodeBlock initialiser(Nested.Array array) {
    TypeName element = JavaMembers.type(array.field().type().element());
    return array
        .length()
        .map(length -> CodeBlock.of("new $T[$L]", element, of(length)))
        .orElseGet(() -> CodeBlock.of("{\n$L}", new JavaCode(METHOD_DEPTH).numbers(array)));
  }

  private CodeBlock code() {
    String text = out.text();
    CodeBlock.Builder code = CodeBlock.builder();
    int done = 0;
    for (Listing.Reference type : out.references()) {
      code.add("$L$T", text.substring(done, type.start()), ClassName.get("java.lang", type.name()));
      done = type.start() + type.name().length();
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
}
