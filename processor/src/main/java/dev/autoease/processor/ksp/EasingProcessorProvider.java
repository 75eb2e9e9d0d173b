package dev.autoease.processor.ksp;

import com.google.auto.service.AutoService;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.processing.SymbolProcessorProvider;

/** Lets KSP run AutoEase. */
@AutoService(SymbolProcessorProvider.class)
public final class EasingProcessorProvider implements SymbolProcessorProvider {
  /** Creates the provider, as KSP does. */
  public EasingProcessorProvider() {}

  @Override
  public SymbolProcessor create(SymbolProcessorEnvironment environment) {
    return Setup.processor(environment);
  }
}
