package dev.autoease.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A way in which every {@link Curve} is generated. */
public enum Ours {
  EXACT("tolerance = 1e-14"),
  MICRO("tolerance = 1e-6"),
  MILLI("tolerance = 1e-3"),
  TABLE_EXACT("strategy = Strategy.TABLE"),
  TABLE_MICRO("strategy = Strategy.TABLE, tolerance = 1e-6"),
  TABLE_MILLI("strategy = Strategy.TABLE, tolerance = 1e-3"),
  BULK("with = Extra.BULK"),
  BULK_MICRO("with = Extra.BULK, tolerance = 1e-6");

  private final String members;

  Ours(String members) {
    this.members = members;
  }

  /** Builds every class anew. That is done before a benchmark's JVM starts, to keep javac out. */
  static void generateAll() throws IOException, ReflectiveOperationException {
    for (Ours way : values()) {
      way.generate();
    }
  }

  private void generate() throws IOException, ReflectiveOperationException {
    StringBuilder source = new StringBuilder();
    for (Curve curve : Curve.values()) {
      source.append(declaration(curve.name(), curve.css));
    }
    for (Shape shape : this == EXACT ? List.of(Shape.values()) : List.<Shape>of()) {
      source.append(declaration(shape.name(), shape.css));
    }
    compile(Release.CURRENT, source.toString(), folder());
  }

  /** Empties a folder, and builds in it the class {@code Curves} with these members. */
  static void compile(Release release, String members, Path folder)
      throws IOException, ReflectiveOperationException {
    Javac.clean(folder);
    Files.writeString(
        folder.resolve("Curves.java"),
        "import dev.autoease.Easing.*;\npublic class Curves {\n" + members + "}\n");
    Javac.compile(release, folder, folder, folder);
  }

  String declaration(String name, String css) {
    return "@dev.autoease.Easing(css = \"%s\", name = \"%s\", %s) public static final %2$s %2$s = null;\n"
        .formatted(css, name, members);
  }

  Path folder() {
    return Path.of("target", "curves", name());
  }

  ClassLoader loader() {
    return loaderOf(folder());
  }

  static ClassLoader loaderOf(Path folder) {
    try {
      return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a curve's {@code evaluate} of that type. */
  MethodHandle evaluate(Enum<?> curve, MethodType type) throws ReflectiveOperationException {
    return MethodHandles.publicLookup()
        .findStatic(loader().loadClass(curve.name()), "evaluate", type);
  }
}
