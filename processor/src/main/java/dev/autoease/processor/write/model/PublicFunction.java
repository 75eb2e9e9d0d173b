package dev.autoease.processor.write.model;

import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/** A public method of one number, and what its doc says of the parameter and of the result. */
record PublicFunction(String name, String meaning, String result) {
  Method method(Variable input, String summary, Body body) {
    String doc = "%s\n\n@param %s %s\n@return %s".formatted(summary, input.name(), meaning, result);
    return new Method(
        Method.Access.PUBLIC, name, List.of(input), input.type(), doc, body.statements());
  }

  // Writes: public static float slope(float x) { return (float) slope((double) x); }
  Method rounded(Variable input) {
    Variable narrow = new Variable(input.name(), Type.FLOAT);
    Value wide = new Value.Call(name, Type.DOUBLE, narrow.to(Type.DOUBLE));
    return method(
        narrow, "Returns [" + name + "], rounded.", new Body().returns(wide.to(Type.FLOAT)));
  }
}
