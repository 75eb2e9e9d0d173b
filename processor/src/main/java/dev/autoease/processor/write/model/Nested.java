package dev.autoease.processor.write.model;

import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.Optional;

/**
 * A private class with no instances. It loads on first use, so the class around it has no state.
 *
 * @param doc one line of our own text
 * @param setUp what fills its arrays as it loads
 */
public record Nested(
    String name,
    String doc,
    List<Array> arrays,
    List<Statement> setUp,
    List<Method> methods,
    List<Nested> nested) {

  /**
   * A field that holds an array.
   *
   * @param length present if it starts as zeros
   * @param rows else its numbers: several rows get a line each, and a single one is wrapped
   */
  public record Array(Variable field, String doc, Optional<Value> length, List<List<Value>> rows) {
    static Array ofZeros(Variable field, Value length, String doc) {
      return new Array(field, doc, Optional.of(length), List.of());
    }

    public static Array of(Variable field, List<List<Value>> rows) {
      return new Array(field, "", Optional.empty(), rows);
    }
  }
}
