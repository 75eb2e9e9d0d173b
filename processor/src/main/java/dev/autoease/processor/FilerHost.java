package dev.autoease.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.pipeline.Host;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Serves the pipeline from a Java compiler. */
record FilerHost(ProcessingEnvironment environment, Reporter reporter) implements Host {
  static final String GENERATED = "dev.autoease.Generated";

  @Override
  public Optional<Existing> find(TypeRef type) {
    return element(type)
        .map(found -> new Existing(Symbols.annotation(found, GENERATED).isPresent()));
  }

  @Override
  public void writeSource(TypeRef owner, ClassName name, String text) throws IOException {
    try (Writer out =
        environment
            .getFiler()
            .createSourceFile(name.canonicalName(), element(owner).orElseThrow())
            .openWriter()) {
      out.write(text);
    }
  }

  @Override
  public void writePage(TypeRef owner, String fileName, String text) throws IOException {
    FileObject file =
        environment
            .getFiler()
            .createResource(
                StandardLocation.SOURCE_OUTPUT,
                owner.name().packageName(),
                fileName,
                element(owner).orElseThrow());
    try (OutputStream out = file.openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    }
  }

  @Override
  public void report(TypeRef owner, String constant, Problem problem) {
    reporter.add(owner, constant, problem);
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
    return environment.getFiler().getResource(location, "", "autoease.html").toUri().normalize();
  }

  private Optional<TypeElement> element(TypeRef type) {
    return Symbols.find(environment.getElementUtils(), type);
  }
}
