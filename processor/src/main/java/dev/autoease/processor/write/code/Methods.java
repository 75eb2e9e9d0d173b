package dev.autoease.processor.write.code;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.request.Precision;

/** The shapes of static method that a generated class is made of. */
public final class Methods {
  private Methods() {}

  /** Starts a public function of one number. */
  public static MethodSpec.Builder function(
      String name, Precision precision, String parameter, String javadoc) {
    return start(name, precision, parameter, javadoc).addModifiers(PUBLIC, STATIC);
  }

  /** Starts a private function of one number. */
  public static MethodSpec.Builder helper(
      String name, Precision precision, String parameter, String javadoc) {
    return start(name, precision, parameter, javadoc).addModifiers(PRIVATE, STATIC);
  }

  /** Returns the float overload that rounds a double function's result. */
  public static MethodSpec narrowed(String name, String parameter, String meaning, String result) {
    return function(
            name,
            Precision.FLOAT,
            parameter,
            javadoc("Returns {@link #" + name + "(double)}, rounded.", parameter, meaning, result))
        .addCode("return (float) $L((double) $L);\n", name, parameter)
        .build();
  }

  public static String javadoc(String summary, String parameter, String meaning, String result) {
    return summary + "\n\n@param " + parameter + " " + meaning + "\n@return " + result + "\n";
  }

  private static MethodSpec.Builder start(
      String name, Precision precision, String parameter, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L", javadoc)
        .returns(precision.type())
        .addParameter(precision.type(), parameter);
  }
}
