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
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.JavaNames;
import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.text.Quotes;
import dev.autoease.processor.write.kotlin.AnnotationSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    Optional<String> name = Optional.ofNullable(environment.getOptions().get(OPTION));
    Task task =
        new Task(platforms.size() > 1, name.flatMap(Setup::annotation), GradleTask.of(environment));
    Problem problem;
    if (!task.isCommon() && !platforms.stream().allMatch(JvmPlatformInfo.class::isInstance)) {
      problem = Problem.of(Message.NOT_COMMON_TASK);
    } else if (name.isPresent() && task.annotation().isEmpty()) {
      problem = Problem.of(Message.BAD_ANNOTATION_OPTION, Quotes.of(name.get()));
    } else if (name.isEmpty() && task.isCommon()) {
      problem = Problem.of(Message.NO_ANNOTATION_OPTION);
    } else if (task.isCommon() && task.gradle().compilesStaleOutput()) {
      problem = Problem.of(Message.STALE_BUILD_FOLDER);
    } else {
      return new KspRounds(environment, task);
    }
    return new Refusal(environment.getLogger(), task, problem);
  }

  /** Returns the class of that name, if the annotation may have it. */
  private static Optional<TypeRef> annotation(String name) {
    int dot = name.lastIndexOf('.');
    TypeRef annotation =
        new TypeRef("", name.substring(0, Math.max(dot, 0)), List.of(name.substring(dot + 1)));
    boolean legal =
        Stream.of(name.split("\\.", -1)).allMatch(KotlinNames::isPlain)
            && !RESERVED.matcher(name).matches()
            && !name.equals(Members.EASING)
            && JavaNames.isTypeName(annotation.simpleName())
            && !AnnotationSource.isReserved(annotation.simpleName());
    return legal ? Optional.of(annotation) : Optional.empty();
  }

  /**
   * Says why a run generates nothing, on each constant that is left without a class. With no such
   * constant, a wrong task or a missing option does no harm, and gets a warning.
   */
  private static final class Refusal implements SymbolProcessor {
    private static final Set<Message> ALWAYS_ERRORS =
        Set.of(Message.BAD_ANNOTATION_OPTION, Message.STALE_BUILD_FOLDER);

    private final KSPLogger logger;
    private final Task task;
    private final Problem problem;
    private final Pattern likelyAnnotation;
    private final CommonClasses commonClasses = new CommonClasses();
    private boolean hasSpoken;

    Refusal(KSPLogger logger, Task task, Problem problem) {
      this.logger = logger;
      this.task = task;
      this.problem = problem;
      String own = task.annotation().map(TypeRef::simpleName).orElse("Curve");
      likelyAnnotation = Pattern.compile("@([\\w.]+[.:])?(Easing|" + Pattern.quote(own) + ")\\b");
    }

    @Override
    public List<KSAnnotated> process(Resolver resolver) {
      if (hasSpoken) {
        return List.of();
      }
      hasSpoken = true;
      List<KSDeclaration> constants =
          Declarations.stream(resolver.getAllFiles())
              .flatMap(Declarations::within)
              .filter(each -> task.curveOf(each).isPresent() || seemsACurve(each))
              .filter(each -> task.isCommon() || !commonClasses.includeThatOf(resolver, each))
              .filter(each -> !task.repeatsExpected(resolver, each))
              .toList();
      constants.forEach(each -> logger.error(problem.naming(Declarations.name(each)), each));
      if (constants.isEmpty() && ALWAYS_ERRORS.contains(problem.message())) {
        logger.error(problem.text(), null);
      } else if (constants.isEmpty()) {
        logger.warn(problem.text(), null);
      }
      return List.of();
    }

    /** KSP does not show the name of an annotation that it cannot resolve. */
    private boolean seemsACurve(KSDeclaration declaration) {
      KSFile file = declaration.getContainingFile();
      try {
        return file != null
            && Task.hasUnresolvedAnnotation(declaration)
            && likelyAnnotation.matcher(SourceFiles.text(file)).find();
      } catch (IOException unreadable) {
        return false;
      }
    }
  }
}
