package dev.autoease.processor.javac;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reaches javac's syntax trees, which only its own environment gives out. Gradle and incremental
 * kapt keep that in a field of their wrapper, and IntelliJ in a field of its proxy's handler.
 */
final class Wrappers {
  /** A wrapper may hold another, or even itself. */
  private static final int MOST_LAYERS = 8;

  private Wrappers() {}

  /** Returns nothing under another compiler, or under a wrapper that cannot be opened. */
  static @Nullable Trees treesBehind(ProcessingEnvironment outermost) {
    try {
      ProcessingEnvironment environment = outermost;
      for (int layer = 0; environment != null && layer < MOST_LAYERS; layer++) {
        if (environment.getClass().getName().startsWith("com.sun.tools.javac.")) {
          return Trees.instance(environment);
        }
        environment = wrappedBy(environment);
      }
      return null;
    } catch (IllegalAccessException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper)
      throws IllegalAccessException {
    Object holder = wrapper instanceof Proxy ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Field field : FieldUtils.getAllFields(holder.getClass())) {
      if (FieldUtils.readField(field, holder, true) instanceof ProcessingEnvironment wrapped) {
        return wrapped;
      }
    }
    return null;
  }
}
