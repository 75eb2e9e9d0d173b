package dev.autoease.processor.ksp;

import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides which constants a run serves, and warns of those whose class may not reach them.
 *
 * <p>A target's run is given the common sources too, and KSP does not say which source set a file
 * is in. So the run serves each constant that has no class from the common run. Only where it
 * cannot see that run's output does it go by the names of folders.
 */
final class SourceSets {
  private static final String COMMON_MAIN = "commonMain";
  private static final Pattern FOLDER =
      Pattern.compile("(?s).*/src/(\\w+(?:Main|Test)|android[A-Z]\\w*)/.*");

  private final Task task;
  private final BiConsumer<KSDeclaration, Problem> report;
  private final CommonClasses commonClasses = new CommonClasses();
  private final Set<String> warned = new HashSet<>();
  private boolean seesCommonOutput = true;

  SourceSets(Task task, BiConsumer<KSDeclaration, Problem> report) {
    this.task = task;
    this.report = report;
  }

  /** Notes that the module's annotation is not there, and so neither are the common classes. */
  void doWithoutCommonOutput() {
    seesCommonOutput = false;
  }

  /** Whether a file's curves can be left to the common run with no word, and so unread. */
  boolean isLeftToCommonRun(KSFile file) {
    return task.gradle().mayHideCommonOutput() && folder(file).equals(Optional.of(COMMON_MAIN));
  }

  boolean serves(Resolver resolver, KSDeclaration constant, KSAnnotation curve) {
    if (task.isCommon()) {
      return true;
    }
    if (task.repeatsExpected(resolver, constant)
        || (task.annotation().isPresent() && commonClasses.includeThatOf(resolver, constant))) {
      return false;
    }
    KSFile file = Objects.requireNonNull(constant.getContainingFile());
    Optional<String> folder = folder(file);
    boolean isEasing = Declarations.className(curve).equals(Members.EASING);
    boolean isGuess = !isEasing && !seesCommonOutput;
    (isGuess ? doubtAbout(folder) : folder.flatMap(this::warningAboutSharing))
        .filter(unused -> warned.add(file.getFilePath() + Declarations.qualifiedName(constant)))
        .ifPresent(warning -> report.accept(constant, warning));
    return isEasing || folder.map(name -> !name.equals(COMMON_MAIN)).orElse(seesCommonOutput);
  }

  private Optional<Problem> doubtAbout(Optional<String> folder) {
    if (!task.gradle().mayHideCommonOutput()) {
      return Optional.of(Problem.of(Message.NO_COMMON_OUTPUT));
    }
    return folder.filter(name -> name.equals(COMMON_MAIN) || !isShared(name)).isPresent()
        ? Optional.empty()
        : Optional.of(Problem.of(Message.UNKNOWN_SOURCE_SET));
  }

  /**
   * Shared code sees a Java class on this target, though no Kotlin one. That is enough for a module
   * with one target, which has no annotation of its own.
   */
  private Optional<Problem> warningAboutSharing(String folder) {
    return isShared(folder) && (task.annotation().isPresent() || task.writesKotlin())
        ? Optional.of(
            Problem.of(
                Message.SHARED_SOURCE_SET,
                folder,
                task.gradle().sourceSet().orElse("the target's own source set")))
        : Optional.empty();
  }

  private boolean isShared(String folder) {
    return task.gradle()
        .sourceSet()
        .map(own -> !own.equals(folder))
        .orElse(folder.startsWith("common"));
  }

  private static Optional<String> folder(KSFile file) {
    return Optional.of(FOLDER.matcher(file.getFilePath().replace('\\', '/')))
        .filter(Matcher::matches)
        .map(path -> path.group(1));
  }
}
