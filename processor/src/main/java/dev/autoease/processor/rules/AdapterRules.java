package dev.autoease.processor.rules;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.Hierarchy;
import dev.autoease.processor.Symbols;
import dev.autoease.processor.TypeReader;
import dev.autoease.processor.message.Findings;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Adapter;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.model.Precision;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a constant's type as the adapter that the class {@code generated} has to be. */
record AdapterRules(ProcessingEnvironment environment, ClassName generated, Findings findings) {
  private static final String TO_STRING = "toString()";

  /** Returns nothing if the type needs no adapter, or cannot be one. */
  Optional<Adapter> read(TypeMirror mirror, Set<Extra> extras) {
    if (Symbols.isString(mirror) || isGenerated(mirror)) {
      return Optional.empty();
    }
    if (!isResolved(mirror)) {
      return unresolved("The type " + mirror);
    }
    TypeReader obstacles = new TypeReader(environment, generated.packageName());
    Optional<String> obstacle = obstacles.to(mirror);
    if (obstacle.isPresent()) {
      return refuse(mirror, obstacle.get());
    }
    TypeElement type = Symbols.element(mirror);
    Hierarchy hierarchy = new Hierarchy(environment, type);
    if (!hierarchy.isResolved()) {
      return unresolved("A supertype of " + mirror);
    }
    Map<String, ExecutableElement> methods = hierarchy.methods();
    List<String> open =
        methods.keySet().stream()
            .filter(
                signature ->
                    !signature.equals(TO_STRING) && has(methods.get(signature), Modifier.ABSTRACT))
            .toList();
    if (open.size() != 1) {
      return refuse(mirror, "it has " + open.size() + " abstract methods");
    }
    ExecutableElement method = Objects.requireNonNull(methods.get(open.get(0)));
    Optional<Precision> precision = precision(method);
    if (precision.isEmpty()) {
      return refuse(mirror, "its method is " + method.getReturnType() + " " + open.get(0));
    }
    if (!Symbols.isInheritable(method, generated.packageName())) {
      return refuse(mirror, "its method " + open.get(0) + " is private to another package");
    }
    methods.values().removeIf(each -> !Symbols.isInheritable(each, generated.packageName()));
    if (!leavesRoom(mirror, methods, extras)) {
      return Optional.empty();
    }
    Set<String> instanceMethods = new HashSet<>(methods.keySet());
    instanceMethods.removeIf(signature -> has(methods.get(signature), Modifier.STATIC));
    return Optional.of(
        new Adapter(
            TypeName.get(mirror),
            type.getKind().isInterface(),
            method.getSimpleName().toString(),
            precision.get(),
            has(method, Modifier.PROTECTED),
            instanceMethods,
            hierarchy.members().stream()
                .map(each -> each.getSimpleName().toString())
                .collect(toSet()),
            has(methods.get(TO_STRING), Modifier.FINAL),
            hierarchy.includes("java.io.Serializable"),
            suppressions(
                mirror, Stream.concat(Stream.of(method), obstacles.constructor(type).stream()))));
  }

  /** The class may not exist yet, or be left over from an earlier build. */
  private boolean isGenerated(TypeMirror mirror) {
    return switch (mirror.getKind()) {
      case ERROR ->
          List.of(generated.simpleName(), generated.canonicalName()).contains(mirror.toString());
      case DECLARED ->
          Symbols.element(mirror).getQualifiedName().contentEquals(generated.canonicalName());
      default -> false;
    };
  }

  private static boolean isResolved(TypeMirror mirror) {
    return mirror.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) mirror).getTypeArguments().stream().allMatch(AdapterRules::isResolved)
        : mirror.getKind() != TypeKind.ERROR;
  }

  private static Optional<Precision> precision(ExecutableElement method) {
    TypeKind kind = method.getReturnType().getKind();
    if (method.getParameters().size() != 1
        || method.getParameters().get(0).asType().getKind() != kind) {
      return Optional.empty();
    }
    return switch (kind) {
      case DOUBLE -> Optional.of(Precision.DOUBLE);
      case FLOAT -> Optional.of(Precision.FLOAT);
      default -> Optional.empty();
    };
  }

  /**
   * Whether the static methods can be declared. An instance {@code evaluate} stands in for ours.
   */
  private boolean leavesRoom(
      TypeMirror mirror, Map<String, ExecutableElement> methods, Set<Extra> extras) {
    List<String> taken = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      ExecutableElement method = methods.get(precision.evaluateSignature());
      if (method != null && has(method, Modifier.STATIC) && !canBeHidden(method)) {
        taken.add(precision.evaluateSignature());
      }
    }
    for (Extra extra : extras) {
      for (String signature : extra.signatures()) {
        ExecutableElement method = methods.get(signature);
        if (method != null && !canBeHidden(method)) {
          taken.add(signature);
        }
      }
    }
    taken.forEach(signature -> findings.add(Problem.of(Message.METHOD_TAKEN, mirror, signature)));
    return taken.isEmpty();
  }

  private static boolean canBeHidden(ExecutableElement method) {
    TypeKind ours =
        method.getParameters().size() == 1
            ? method.getParameters().get(0).asType().getKind()
            : TypeKind.VOID;
    return has(method, Modifier.STATIC)
        && !has(method, Modifier.FINAL)
        && method.getReturnType().getKind() == ours;
  }

  private List<String> suppressions(TypeMirror mirror, Stream<ExecutableElement> used) {
    TypeElement type = Symbols.element(mirror);
    List<String> categories = new ArrayList<>();
    if (Stream.concat(Symbols.path(type).stream(), used)
        .anyMatch(environment.getElementUtils()::isDeprecated)) {
      categories.addAll(List.of("deprecation", "removal"));
    }
    if (((DeclaredType) mirror).getTypeArguments().size() < type.getTypeParameters().size()) {
      categories.add("rawtypes");
    }
    return categories;
  }

  private static boolean has(@Nullable Element element, Modifier modifier) {
    return element != null && element.getModifiers().contains(modifier);
  }

  private Optional<Adapter> unresolved(String what) {
    findings.addPending(Problem.of(Message.UNRESOLVED, what));
    return Optional.empty();
  }

  private Optional<Adapter> refuse(TypeMirror mirror, String reason) {
    findings.add(Problem.of(Message.CANNOT_IMPLEMENT, mirror, reason, generated.simpleName()));
    return Optional.empty();
  }
}
