package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Finds initialisers that use another constant's class and not their own, as a copied line does.
 */
final class CopiedLines {
  private record Suspect(ConstantRef place, Constant constant, ClassName own) {}

  private final List<Suspect> suspects = new ArrayList<>();

  void add(ConstantRef place, Constant constant, ClassName own) {
    // A String takes its curve from its initialiser, which may well be another class's CSS.
    if (!constant.isString() && !constant.initialiser().mentions().contains(own)) {
      suspects.add(new Suspect(place, constant, own));
    }
  }

  /** Reports those whose other class is known by now, and keeps the rest for later rounds. */
  void report(Host host, NameRegistry names) {
    for (Iterator<Suspect> each = suspects.iterator(); each.hasNext(); ) {
      Suspect suspect = each.next();
      Optional<ClassName> other =
          suspect.constant().initialiser().mentions().stream()
              .filter(name -> names.isCurve(new TypeRef(suspect.place().owner().module(), name)))
              .findFirst();
      if (other.isPresent()) {
        host.report(
            suspect.place(),
            Problem.of(
                Message.COPIED_LINE,
                suspect.place().name(),
                other.get().simpleName(),
                suspect.own().simpleName()));
        each.remove();
      }
    }
  }
}
