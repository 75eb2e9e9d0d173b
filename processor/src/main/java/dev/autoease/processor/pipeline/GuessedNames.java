package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.Initialiser;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Gives the right name where a declaration has guessed that of its class. The compiler would only
 * say that it is unknown.
 */
final class GuessedNames {
  private GuessedNames() {}

  /** Returns the warning for a job, given which classes of its package exist or are to come. */
  static Optional<Problem> in(Job job, Predicate<TypeRef> isKnown) {
    Constant constant = job.constant();
    TypeRef own = job.className();
    ConstantType type = constant.type();
    Stream<String> inType =
        type == null ? Stream.empty() : type.unresolved().stream().map(ClassName::simpleName);
    // Beside the right class, an unknown one is a wrapper that another processor generates.
    Initialiser initialiser = constant.initialiser();
    Stream<String> inInitialiser =
        initialiser.mentions().contains(job.checked().requested().name())
            ? Stream.empty()
            : initialiser.unknown().stream();
    return Stream.concat(inInitialiser, inType)
        .filter(name -> resembles(name, job.place()) && !isKnown.test(own.sibling(name)))
        .findFirst()
        .map(name -> Problem.of(Message.GUESSED_NAME, name, constant.name(), own.simpleName()));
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
