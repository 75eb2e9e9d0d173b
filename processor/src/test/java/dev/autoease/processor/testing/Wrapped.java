package dev.autoease.processor.testing;

import dev.autoease.processor.EasingProcessor;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Runs our processor in a wrapped environment, as build tools do. */
public final class Wrapped extends AbstractProcessor {
  private final EasingProcessor ours = new EasingProcessor();
  private final UnaryOperator<ProcessingEnvironment> wrap;

  public Wrapped(UnaryOperator<ProcessingEnvironment> wrap) {
    this.wrap = wrap;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    ours.init(wrap.apply(environment));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return ours.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return ours.getSupportedSourceVersion();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Or ours would run a second time, unwrapped.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return ours.process(annotations, round);
  }

  /** The shape of Gradle's and kapt's wrappers. */
  public record Environment(Filer getFiler, Messager getMessager, ProcessingEnvironment delegate)
      implements ProcessingEnvironment {
    public Environment(ProcessingEnvironment delegate) {
      this(delegate.getFiler(), delegate.getMessager(), delegate);
    }

    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }
}
