package dev.autoease.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.Owner;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.plan.Plan;
import dev.autoease.processor.report.ReportPage;
import dev.autoease.processor.text.Quotes;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic.Kind;
import javax.tools.StandardLocation;

/**
 * Writes the optional pages. They go beside the generated sources, which no build puts in a jar.
 */
public final class FilerHost {
  static final String OPTION = "autoease.report";

  private final Filer filer;
  private final Reporter reporter;
  private final boolean enabled;

  public FilerHost(ProcessingEnvironment environment, Reporter reporter) {
    this.filer = environment.getFiler();
    this.reporter = reporter;
    boolean wanted = isWanted(environment);
    enabled = wanted && !sourcesGoAmongClasses();
    if (wanted && !enabled) {
      environment.getMessager().printMessage(Kind.WARNING, Message.REPORT_AMONG_CLASSES.format());
    }
  }

  private static boolean isWanted(ProcessingEnvironment environment) {
    Map<String, String> options = environment.getOptions();
    // An option given without a value maps to null.
    String value =
        options.containsKey(OPTION)
            ? Objects.requireNonNullElse(options.get(OPTION), "true")
            : "false";
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      environment
          .getMessager()
          .printMessage(Kind.ERROR, Message.BAD_REPORT_OPTION.format(Quotes.of(value)));
    }
    return value.equalsIgnoreCase("true");
  }

  /** Without {@code -s}, javac writes generated sources to the class output. */
  private boolean sourcesGoAmongClasses() {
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

  public void add(Owner owner, String constant, Target target, Settings settings, Plan plan) {
    if (enabled) {
      owner.figures().put(constant, ReportPage.figure(target, settings, plan));
    }
  }

  public void write(Owner owner, TypeElement type, List<VariableElement> fields) {
    if (owner.figures().isEmpty()) {
      return;
    }
    List<String> figures =
        fields.stream()
            .map(field -> owner.figures().get(field.getSimpleName().toString()))
            .filter(Objects::nonNull)
            .toList();
    ClassName name = ClassName.get(type);
    String file = String.join(".", name.simpleNames()) + ".easings.html";
    try (OutputStream out =
        filer
            .createResource(StandardLocation.SOURCE_OUTPUT, name.packageName(), file, type)
            .openOutputStream()) {
      out.write(ReportPage.page(name.canonicalName(), figures).getBytes(UTF_8));
    } catch (IOException | IllegalArgumentException e) {
      reporter.add(
          owner.ref(), "", Problem.of(Message.CANNOT_WRITE, file, String.valueOf(e.getMessage())));
    }
  }
}
