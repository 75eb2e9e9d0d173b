package dev.autoease.processor.ksp;

import com.google.devtools.ksp.processing.JvmPlatformInfo;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.processing.PlatformInfo;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import dev.autoease.processor.ksp.symbol.Declarations;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.read.message.Message;
import dev.autoease.processor.read.message.Problem;
import dev.autoease.processor.text.JavaNames;
import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.text.Quotes;
import dev.autoease.processor.write.kotlin.AnnotationSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a run is for from its platforms and options, and says what is wrong with those. */
final class Setup {
  private static final String OPTION = "autoease.annotation";

  /** Kotlin or the JVM keeps these packages to itself. */
  private static final Pattern RESERVED = Pattern.compile("(kotlin|java)\\..*");

  private Setup() {}

  static SymbolProcessor processor(SymbolProcessorEnvironment environment) {
    List<PlatformInfo> platforms = environment.getPlatforms();
    boolean isCommon = platforms.size() > 1;
    String name = environment.getOptions().get(OPTION);
    if (!isCommon && !platforms.stream().allMatch(JvmPlatformInfo.class::isInstance)) {
      return new Refusal(
          environment.getLogger(), Problem.of(Message.NOT_COMMON_TASK), name != null);
    }
    if (name == null) {
      return isCommon
          ? new Refusal(environment.getLogger(), Problem.of(Message.NO_ANNOTATION_OPTION), false)
          : new KspRounds(environment, new Task(false, Optional.empty()));
    }
    int dot = name.lastIndexOf('.');
    TypeRef annotation =
        new TypeRef("", name.substring(0, Math.max(dot, 0)), List.of(name.substring(dot + 1)));
    boolean legal =
        Stream.of(name.split("\\.", -1)).allMatch(KotlinNames::isPlain)
            && !RESERVED.matcher(name).matches()
            && !name.equals(Members.EASING)
            && JavaNames.isTypeName(annotation.simpleName())
            && !AnnotationSource.isReserved(annotation.simpleName());
    return legal
        ? new KspRounds(environment, new Task(isCommon, Optional.of(annotation)))
        : new Refusal(
            environment.getLogger(),
            Problem.of(Message.BAD_ANNOTATION_OPTION, Quotes.of(name)),
            true);
  }

  /**
   * Says once why nothing is generated. A module with no option and no sign of a curve only gets a
   * warning, since it builds all the same.
   */
  private static final class Refusal implements SymbolProcessor {
    private static final Pattern USUAL_NAME = Pattern.compile("@(Easing|Curve)\\b");

    private final KSPLogger logger;
    private final Problem problem;
    private final boolean hasOption;
    private boolean hasSpoken;

    Refusal(KSPLogger logger, Problem problem, boolean hasOption) {
      this.logger = logger;
      this.problem = problem;
      this.hasOption = hasOption;
    }

    @Override
    public List<KSAnnotated> process(Resolver resolver) {
      if (!hasSpoken) {
        hasSpoken = true;
        Optional<KSDeclaration> curve =
            Declarations.stream(resolver.getAllFiles())
                .flatMap(Declarations::within)
                .filter(Refusal::seemsACurve)
                .findFirst();
        if (hasOption || curve.isPresent()) {
          logger.error(problem.text(), curve.orElse(null));
        } else {
          logger.warn(problem.text(), null);
        }
      }
      return List.of();
    }

    /** KSP does not show the name of an annotation that it cannot resolve. */
    private static boolean seemsACurve(KSDeclaration declaration) {
      KSFile file = declaration.getContainingFile();
      try {
        return file != null
            && Task.hasUnresolvedAnnotation(declaration)
            && USUAL_NAME.matcher(SourceFiles.text(file)).find();
      } catch (IOException unreadable) {
        return false;
      }
    }
  }
}
