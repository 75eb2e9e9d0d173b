package dev.autoease.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * A processor to measure: this build's, or the jar that {@code -Dbaseline} names, to compare with.
 */
public enum Release {
  CURRENT,
  BASELINE;

  static final String JAVAC_PROCESSOR = "dev.autoease.processor.EasingProcessor";

  private static final String BASELINE_JAR = System.getProperty("baseline", "");

  static List<Release> given() {
    return BASELINE_JAR.isEmpty() ? List.of(CURRENT) : List.of(values());
  }

  /** Returns what a row's label ends in. */
  String remark() {
    return this == CURRENT ? "" : ", baseline";
  }

  Path jar() throws ClassNotFoundException {
    return this == CURRENT ? locationOf(Class.forName(JAVAC_PROCESSOR)) : Path.of(BASELINE_JAR);
  }

  static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** Returns a loader in which none of the processor's classes has run yet. */
  URLClassLoader newLoader() throws IOException, ClassNotFoundException {
    ClassLoader withoutOurs =
        new ClassLoader(Release.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.autoease.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    return new URLClassLoader(new URL[] {jar().toUri().toURL()}, withoutOurs);
  }
}
