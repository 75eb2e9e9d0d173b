package dev.autoease.processor.javac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.request.Stamp;
import dev.autoease.processor.pipeline.Host;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.write.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Serves the pipeline from a Java compiler. */
record FilerHost(
    Filer filer, SourceVersion release, TypeFinder types, Reporter reporter, GradleLedger ledger)
    implements Host {
  /** The marker on the classes of the first release. */
  static final String GENERATED = "dev.autoease.Generated";

  private static final int MAJOR_VERSION_AT = 7;
  private static final int MAJOR_VERSION_OF_RELEASE_0 = 44;

  @Override
  public Optional<Existing> find(TypeRef type) {
    return types.find(type).map(FilerHost::existing);
  }

  private static Existing existing(TypeElement type) {
    List<VariableElement> fields = ElementFilter.fieldsIn(type.getEnclosedElements());
    Optional<Stamp> stamp = text(fields, Stamp.FIELD).flatMap(Stamp::parse);
    boolean generated = stamp.isPresent() || Symbols.annotation(type, GENERATED).isPresent();
    return new Existing(
        generated,
        stamp,
        text(fields, "CSS").filter(css -> generated),
        fields.stream().map(Symbols::name).collect(toSet()));
  }

  private static Optional<String> text(List<VariableElement> fields, String name) {
    return fields.stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst()
        .map(field -> String.valueOf(field.getConstantValue()));
  }

  @Override
  public void writeSource(TypeRef owner, ClassName name, SourceText source) throws IOException {
    TypeRef type = new TypeRef(owner.module(), name);
    if (isUpToDate(type, source)) {
      ledger.keep(type, owner);
      return;
    }
    Locator create = qualified -> filer.createSourceFile(qualified, origins(owner));
    try (Writer out = inModule(owner, name.canonicalName(), create).openWriter()) {
      out.write(source.text());
    }
  }

  @Override
  public void writePage(TypeRef owner, String fileName, String text) throws IOException {
    Locator create =
        folder ->
            filer.createResource(StandardLocation.SOURCE_OUTPUT, folder, fileName, origins(owner));
    try (OutputStream out = inModule(owner, owner.packageName(), create).openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    }
  }

  private Element[] origins(TypeRef owner) {
    return ledger.origins(types.find(owner).orElseThrow());
  }

  private interface Locator {
    FileObject locate(String name) throws IOException;
  }

  /**
   * Names the module only where javac cannot tell it, as tools that wrap the Filer may not expect
   * one.
   */
  private static FileObject inModule(TypeRef type, String name, Locator locator)
      throws IOException {
    try {
      return locator.locate(name);
    } catch (FilerException e) {
      if (type.module().isEmpty()) {
        throw e;
      }
      return locator.locate(type.module() + "/" + name);
    }
  }

  /**
   * Whether an earlier build left this very source and its class in the output. Writing it again
   * would be a warning from javac's lint, and an error from ECJ.
   */
  @SuppressWarnings("EnumOrdinal") // A source version is numbered by its release.
  private boolean isUpToDate(TypeRef type, SourceText source) {
    if (!find(type).flatMap(Existing::stamp).equals(Optional.of(source.stamp()))) {
      return false;
    }
    try {
      String compiled = read(StandardLocation.CLASS_OUTPUT, type, ".class");
      return compiled.contains(source.stamp().checksum())
          && compiled.charAt(MAJOR_VERSION_AT) <= MAJOR_VERSION_OF_RELEASE_0 + release.ordinal()
          && read(StandardLocation.SOURCE_OUTPUT, type, ".java").equals(source.text());
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private String read(StandardLocation location, TypeRef type, String suffix) throws IOException {
    Locator open = folder -> filer.getResource(location, folder, type.simpleName() + suffix);
    try (InputStream in = inModule(type, type.packageName(), open).openInputStream()) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }

  @Override
  public void report(ConstantRef place, Problem problem) {
    reporter.add(place, problem);
  }

  /** Without {@code -s}, javac writes generated sources to the class output. */
  boolean sourcesGoAmongClasses() {
    try {
      return probe(StandardLocation.SOURCE_OUTPUT).equals(probe(StandardLocation.CLASS_OUTPUT));
    } catch (IOException | IllegalArgumentException e) {
      // Only compilers that keep the two apart refuse to name a file that does not exist.
      return false;
    }
  }

  private URI probe(StandardLocation location) throws IOException {
    return filer.getResource(location, "", "autoease.html").toUri().normalize();
  }
}
