package dev.autoease.processor;

import com.google.auto.service.AutoService;
import dev.autoease.processor.javac.JavacRounds;
import dev.autoease.processor.pipeline.Session;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a class for each constant annotated with {@code dev.autoease.Easing}. */
@AutoService(Processor.class)
public final class EasingProcessor extends AbstractProcessor {
  private @Nullable JavacRounds rounds;

  /** Creates the processor, as the compiler does. */
  public EasingProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return JavacRounds.ANNOTATIONS;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Session.REPORT_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Only our own two are claimed.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null) {
      rounds = new JavacRounds(processingEnv);
    }
    rounds.process(annotations, round);
    return true;
  }
}
