package dev.autoease.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What one run of a compiler said and wrote. */
public final class Build {
  private final Path folder;
  private final boolean succeeded;
  private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
  private ClassLoader loader;

  Build(Path folder, boolean succeeded, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    this.folder = folder;
    this.succeeded = succeeded;
    this.diagnostics = diagnostics;
  }

  public Path folder() {
    return folder;
  }

  public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
    return diagnostics;
  }

  /** Returns each error as "line: message". */
  public List<String> errors() {
    return messages(Diagnostic.Kind.ERROR);
  }

  /** Returns each warning likewise. */
  public List<String> warnings() {
    return messages(Diagnostic.Kind.WARNING);
  }

  private List<String> messages(Diagnostic.Kind kind) {
    return diagnostics.stream()
        .filter(each -> each.getKind() == kind)
        .map(each -> each.getLineNumber() + ": " + each.getMessage(Locale.ROOT))
        .toList();
  }

  public void assertSucceeded() {
    assertWithMessage("%s: %s", folder, errors()).that(succeeded && errors().isEmpty()).isTrue();
  }

  public String source(String className) {
    return read(folder.resolve("generated").resolve(className.replace('.', '/') + ".java"));
  }

  /** Returns every generated file by its relative path. */
  public Map<String, String> generated() {
    return filesUnder(folder.resolve("generated"));
  }

  public static Map<String, String> filesUnder(Path root) {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      paths
          .filter(Files::isRegularFile)
          .forEach(
              path -> files.put(root.relativize(path).toString().replace('\\', '/'), read(path)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path classFile(String className) {
    return folder.resolve("classes").resolve(className.replace('.', '/') + ".class");
  }

  /** Returns a loader in which no class of this build is initialised yet. */
  public ClassLoader newLoader() {
    assertSucceeded();
    try {
      return new URLClassLoader(
          new URL[] {folder.resolve("classes").toUri().toURL()}, Build.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Loaded load(String className) {
    if (loader == null) {
      loader = newLoader();
    }
    return Loaded.from(loader, className);
  }
}
