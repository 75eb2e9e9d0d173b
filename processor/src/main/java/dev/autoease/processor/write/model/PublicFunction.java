package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;

import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/** A public method of one number, and what its doc says of the parameter and of the result. */
record PublicFunction(String name, String meaning, String result) {

  Method method(Variable input, String summary, List<Statement> body) {
    String doc = "%s\n\n@param %s %s\n@return %s".formatted(summary, input.name(), meaning, result);
    return new Method(Method.Access.PUBLIC, name, List.of(input), input.type(), doc, body);
  }

  /** Returns a float overload that rounds the result of the double one. */
  Method rounded(Variable input) {
    Variable narrow = new Variable(input.name(), FLOAT);
    Value wide = new Call(name, DOUBLE, narrow.to(DOUBLE));
    return method(narrow, "Returns [" + name + "], rounded.", List.of(new Return(wide.to(FLOAT))));
  }
}
