package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.ValuePrinter;
import dev.autoease.processor.write.model.CurveClass;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import org.apache.commons.text.WordUtils;

/** Spells functions and nested objects in Kotlin. Each comes after a blank line. */
final class KotlinMembers {
  private final KotlinFile file;
  private final KotlinScope scope;
  private final Listing out;
  final KotlinValues values;
  private final KotlinCode code;

  KotlinMembers(KotlinFile file, String guessName) {
    this.file = file;
    out = file.out;
    scope = file.scope;
    values = new KotlinValues(out, scope, KotlinCode.WIDTH, guessName);
    code = new KotlinCode(values, scope);
  }

  void constant(CurveClass.Extreme constant) {
    out.add("\n");
    file.doc(constant.doc());
    out.add("public const val " + constant.name() + ": " + scope.bind(Type.DOUBLE));
    out.add(" = " + values.flat(constant.value()) + "\n");
  }

  void function(Method method) {
    function(method, "");
  }

  /** Prints a function whose body starts with some lines of a {@link #template}. */
  void function(Method method, String start) {
    head(method);
    if (start.isEmpty()
        && method.body().size() == 1
        && method.body().get(0) instanceof Return only
        && code.fits(out.column() + " = ".length(), only.value())) {
      out.add(" = " + values.flat(only.value()) + "\n");
    } else {
      out.block(
          () -> {
            template(start);
            code.print(method.body());
          });
    }
  }

  /** Prints a member as it is written, but for the names to bind. */
  void template(String text) {
    out.add(scope.bindAll(text));
  }

  // Writes: private object Index { val FIRST = ShortArray(65); init { ... }; fun cell(...) ... }
  void object(Nested nested) {
    out.add("\n");
    file.doc(nested.doc());
    out.add("private object " + nested.name());
    out.block(
        () -> {
          nested.arrays().forEach(this::array);
          if (!nested.setUp().isEmpty()) {
            out.add("\ninit").block(() -> code.print(nested.setUp()));
          }
          nested.methods().forEach(this::function);
          nested.nested().forEach(this::object);
        });
  }

  private void array(Nested.Array array) {
    Type type = array.field().type();
    out.add("\n");
    file.doc(array.doc());
    out.add("val " + array.field().name() + " = ");
    if (array.length().isPresent()) {
      out.add(scope.bind(type) + "(" + values.flat(array.length().get()) + ")\n");
    } else {
      String factory = "kotlin." + WordUtils.uncapitalize(KotlinValues.name(type)) + "Of";
      out.add(scope.bind(factory) + "(\n" + code.numbers(array) + ")\n");
    }
  }

  // Writes: @JvmStatic public fun evaluate(x: Double): Double
  private void head(Method method) {
    out.add("\n");
    file.doc(Markup.KDOC.of(method.doc()));
    if (method.access() == Method.Access.PUBLIC) {
      out.add("@" + scope.bind("kotlin.jvm.JvmStatic") + "\n");
    }
    out.add(
        switch (method.access()) {
          case PUBLIC -> "public fun ";
          case SHARED -> "fun ";
          case PRIVATE -> "private fun ";
        });
    out.add(method.name() + "(");
    parameters(method.parameters());
    out.add(method.result() == Type.NOTHING ? ")" : "): " + scope.bind(method.result()));
  }

  private void parameters(List<Variable> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      Variable parameter = parameters.get(i);
      String type = scope.bind(parameter.type());
      String name = parameter.name() + ": ";
      out.add(i == 0 ? "" : ",");
      if (out.column() + (" " + name + type + "): Double {").length() > KotlinCode.WIDTH) {
        out.hang(ValuePrinter.CONTINUATION);
      } else if (i > 0) {
        out.add(" ");
      }
      out.add(name + type);
    }
  }
}
