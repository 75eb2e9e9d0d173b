package dev.autoease.processor.write.model;

import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.text.WordUtils;

/** Collects some methods of a class, and the private methods and nested classes that they use. */
public record Section(
    MemberNames names, List<Method> methods, List<Method> helpers, Set<Nested> nested) {
  Section(MemberNames names) {
    this(names, new ArrayList<>(), new ArrayList<>(), new LinkedHashSet<>());
  }

  /**
   * Adds a private function of one number, ahead of any that its body adds. Returns what calls it
   * on an argument.
   */
  UnaryOperator<Value> helper(
      String wanted, Variable input, Type result, String doc, Supplier<Body> body) {
    String name = names.helper(WordUtils.uncapitalize(wanted));
    int place = helpers.size();
    Method method = Method.helper(name, input, result, doc, body.get());
    helpers.add(place, method);
    return argument -> new Value.Call(name, result, argument.to(input.type()));
  }
}
