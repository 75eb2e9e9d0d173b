package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.Constant;
import dev.autoease.processor.declaration.ConstantRef;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds initialisers that use another constant's class and not their own, as a copied line does.
 */
final class CopiedLines {
  private record Suspect(ConstantRef place, Constant constant, ClassName own) {}

  private final List<Suspect> suspects = new ArrayList<>();

  void add(ConstantRef place, Constant constant, ClassName own) {
    // A String takes its curve from its initialiser, which may well be another class's CSS.
    if (!constant.isString() && !constant.mentions().contains(own)) {
      suspects.add(new Suspect(place, constant, own));
    }
  }

  /** Reports them. By the last round, the compiler knows every generated class. */
  void report(Host host) {
    for (Suspect suspect : suspects) {
      String name = suspect.constant().name();
      suspect.constant().mentions().stream()
          .filter(
              other ->
                  host.find(new TypeRef(suspect.place().owner().module(), other))
                      .filter(CopiedLines::isCurve)
                      .isPresent())
          .findFirst()
          .ifPresent(
              other ->
                  host.report(
                      suspect.place(),
                      Problem.of(
                          Message.COPIED_LINE,
                          name,
                          other.simpleName(),
                          suspect.own().simpleName())));
    }
    suspects.clear();
  }

  private static boolean isCurve(Host.Existing type) {
    return type.generated() && type.fields().contains("CSS");
  }
}
