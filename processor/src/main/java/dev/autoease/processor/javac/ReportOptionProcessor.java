package dev.autoease.processor.javac;

import com.google.auto.service.AutoService;
import dev.autoease.processor.pipeline.Session;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Recognises the report's option in a compilation without curves, such as that of test sources.
 * javac takes an option only from a processor that it runs, and warns of any other.
 */
@AutoService(Processor.class)
public final class ReportOptionProcessor extends AbstractProcessor {
  /** Creates the processor, as the compiler does. */
  public ReportOptionProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return isInitialized() && processingEnv.getOptions().containsKey(Session.REPORT_OPTION)
        ? Set.of("*")
        : Set.of();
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
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
