package dev.autoease.processor.ksp;

import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeArgument;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Variance;
import dev.autoease.processor.text.KotlinNames;
import java.util.List;

/** Spells type arguments as Kotlin source, with their packages. */
final class KotlinType {
  private KotlinType() {}

  /** Returns them in their brackets, or nothing. */
  static String arguments(KSType type) {
    return inBrackets(eachArgument(type));
  }

  private static List<String> eachArgument(KSType type) {
    return type.getArguments().stream().map(KotlinType::argument).toList();
  }

  private static String argument(KSTypeArgument argument) {
    KSTypeReference reference = argument.getType();
    if (reference == null || argument.getVariance() == Variance.STAR) {
      return "*";
    }
    KSType type = reference.resolve();
    String name =
        type.isError()
            ? KotlinNames.path(JavaType.unresolvedName(type))
            : spelling(type.getDeclaration(), eachArgument(type));
    return (argument.getVariance().getLabel() + " " + name).strip()
        + (type.isMarkedNullable() ? "?" : "");
  }

  /** KSP lists an inner class's own arguments first, and then those of the classes around it. */
  private static String spelling(KSDeclaration type, List<String> arguments) {
    int own = type.getTypeParameters().size();
    KSDeclaration outer = type.getParentDeclaration();
    return outer == null || own >= arguments.size()
        ? KotlinNames.path(Declarations.qualifiedName(type)) + inBrackets(arguments)
        : spelling(outer, arguments.subList(own, arguments.size()))
            + "."
            + KotlinNames.identifier(Declarations.name(type))
            + inBrackets(arguments.subList(0, own));
  }

  private static String inBrackets(List<String> arguments) {
    return arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">";
  }
}
