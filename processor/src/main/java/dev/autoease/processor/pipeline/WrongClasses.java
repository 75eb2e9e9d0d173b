package dev.autoease.processor.pipeline;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.read.CheckedConstant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of a declaration that names another class than the one that is generated for it. */
final class WrongClasses {
  private final Host host;
  private final NameRegistry names;

  /**
   * Constants that do not use their own class. Another one that they use may turn out to be a
   * curve's.
   */
  private final List<CheckedConstant> suspects = new ArrayList<>();

  WrongClasses(Host host, NameRegistry names) {
    this.host = host;
    this.names = names;
  }

  /** Looks at the constants that are ready. The classes of all {@code open} ones are to come. */
  void report(List<CheckedConstant> ready, List<CheckedConstant> open) {
    Set<TypeRef> coming = open.stream().map(CheckedConstant::className).collect(toSet());
    for (CheckedConstant constant : ready) {
      reportGuess(constant, coming);
      // A String takes its curve from its initialiser, which may well be another class's CSS.
      if (!constant.declared().isString() && !usesOwnClass(constant)) {
        suspects.add(constant);
      }
    }
    suspects.removeIf(this::reportCopiedLine);
  }

  /** Returns whether the constant uses another constant's class, as a copied line does. */
  private boolean reportCopiedLine(CheckedConstant constant) {
    ConstantRef place = constant.place();
    Optional<String> other =
        constant.declared().initialiser().mentions().stream()
            .filter(name -> names.isCurve(new TypeRef(place.owner().module(), name)))
            .map(ClassName::simpleName)
            .findFirst();
    String own = constant.className().simpleName();
    other.ifPresent(
        name -> host.report(place, Problem.of(Message.COPIED_LINE, place.name(), name, own)));
    return other.isPresent();
  }

  /**
   * Gives the right name in place of a guessed one. The compiler would only say that it is unknown.
   */
  private void reportGuess(CheckedConstant constant, Set<TypeRef> coming) {
    ConstantRef place = constant.place();
    TypeRef own = constant.className();
    ConstantType type = constant.declared().type();
    // Beside the right class, an unknown one is a wrapper that another processor generates.
    Stream.concat(
            usesOwnClass(constant)
                ? Stream.empty()
                : constant.declared().initialiser().unknown().stream(),
            type == null ? Stream.empty() : type.unresolved().stream().map(ClassName::simpleName))
        .filter(name -> resembles(name, place))
        .filter(name -> !coming.contains(own.sibling(name)) && !names.exists(own.sibling(name)))
        .findFirst()
        .map(name -> Problem.of(Message.GUESSED_NAME, name, place.name(), own.simpleName()))
        .ifPresent(problem -> host.report(place, problem));
  }

  private static boolean usesOwnClass(CheckedConstant constant) {
    return constant.declared().initialiser().mentions().contains(constant.requested().name());
  }

  /** Any other unknown class may be one that another processor is about to generate. */
  private static boolean resembles(String guess, ConstantRef place) {
    String owner = place.owner().simpleName().replaceFirst("Kt$", "");
    return letters(guess).endsWith(letters(place.name()))
        || guess.startsWith(owner + "_")
        || guess.startsWith(owner + "Kt_");
  }

  private static String letters(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }
}
