package dev.autoease.processor.emit.member;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.emit.code.ExprPrinter;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.graph.Op;
import dev.autoease.processor.graph.Program;
import dev.autoease.processor.plan.VectorLoops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A method that runs a kernel over scratch arrays, in loops that have no branch. */
final class BlockMethod {
  private final String name;
  private final TypeName type;
  private final VectorLoops stages;
  private final ExprPrinter printer;

  BlockMethod(String name, Program program) {
    this.name = name;
    type = program.arithmetic().type();
    stages = new VectorLoops(program);
    Map<Expr, String> names = new HashMap<>();
    names.put(program.result(), "y");
    for (Expr output : stages.outputs()) {
      if (!output.isNamed()) {
        names.putIfAbsent(output, "part" + names.size());
      }
    }
    printer = new ExprPrinter(program.arithmetic(), 3, names);
  }

  /** Returns the scratch arrays' names: the inputs, the results, and then the values between. */
  private List<String> arrays() {
    List<String> arrays = new ArrayList<>(List.of("xs"));
    stages.outputs().forEach(output -> arrays.add(local(output) + "s"));
    arrays.add(1, arrays.remove(arrays.size() - 1));
    return arrays;
  }

  int arrayCount() {
    return arrays().size();
  }

  String call() {
    return name + (arrayCount() > 2 ? "(xs, ys, scratch, count)" : "(xs, ys, count)");
  }

  MethodSpec spec() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc("The kernel, in loops that are small enough for the JIT to vectorise.\n")
            .addModifiers(PRIVATE, STATIC)
            .addParameter(ArrayTypeName.of(type), "xs")
            .addParameter(ArrayTypeName.of(type), "ys");
    List<String> arrays = arrays();
    if (arrays.size() > 2) {
      method.addParameter(ArrayTypeName.of(ArrayTypeName.of(type)), "scratch");
    }
    method.addParameter(int.class, "count");
    for (int i = 2; i < arrays.size(); i++) {
      method.addStatement("$T[] $L = scratch[$L]", type, arrays.get(i), i);
    }
    for (Expr output : stages.outputs()) {
      method.addCode(
          new Statements().block("for (int i = 0; i < count; i++)", loopBody(output)).code());
    }
    return method.build();
  }

  private String loopBody(Expr output) {
    StringBuilder text = new StringBuilder();
    for (Expr loaded : stages.loadedFor(output)) {
      text.append(type + " " + local(loaded) + " = " + local(loaded) + "s[i];\n");
    }
    List<Expr> computed = List.copyOf(stages.computedFor(output));
    for (Expr node : computed.subList(0, computed.size() - 1)) {
      if (node.isNamed()) {
        text.append(printer.local(node));
      }
    }
    return text.append(printer.statement(local(output) + "s[i] = ", output, ";\n")).toString();
  }

  private String local(Expr node) {
    return node.op() == Op.INPUT ? "x" : printer.nameOf(node);
  }
}
