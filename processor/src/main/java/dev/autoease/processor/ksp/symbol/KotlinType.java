package dev.autoease.processor.ksp.symbol;

import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.KSTypeArgument;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Variance;
import dev.autoease.processor.text.KotlinNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells type arguments as Kotlin source, in full and without aliases, which may be private. */
final class KotlinType {
  private KotlinType() {}

  /** Returns them in their brackets, or nothing. */
  static String arguments(KSType type) {
    return inBrackets(arguments(type, Map.of()));
  }

  /** Returns the arguments of the class behind any aliases. {@code given} has an alias's own. */
  private static List<String> arguments(KSType type, Map<String, String> given) {
    List<String> own = type.getArguments().stream().map(each -> argument(each, given)).toList();
    if (!(type.getDeclaration() instanceof KSTypeAlias alias)) {
      return own;
    }
    return arguments(alias.getType().resolve(), byName(alias, own));
  }

  private static Map<String, String> byName(KSTypeAlias alias, List<String> arguments) {
    Map<String, String> byName = new HashMap<>();
    for (int i = 0; i < Math.min(arguments.size(), alias.getTypeParameters().size()); i++) {
      byName.put(Declarations.name(alias.getTypeParameters().get(i)), arguments.get(i));
    }
    return byName;
  }

  private static String argument(KSTypeArgument argument, Map<String, String> given) {
    KSTypeReference reference = argument.getType();
    if (reference == null || argument.getVariance() == Variance.STAR) {
      return "*";
    }
    return (argument.getVariance().getLabel() + " " + spelling(reference.resolve(), given)).strip();
  }

  private static String spelling(KSType type, Map<String, String> given) {
    KSDeclaration declaration = type.getDeclaration();
    List<String> arguments =
        type.getArguments().stream().map(each -> argument(each, given)).toList();
    String text;
    if (type.isError()) {
      text = KotlinNames.path(JavaType.unresolvedName(type));
    } else if (declaration instanceof KSTypeAlias alias) {
      text = spelling(alias.getType().resolve(), byName(alias, arguments));
    } else if (declaration instanceof KSTypeParameter) {
      text = given.getOrDefault(Declarations.name(declaration), "*");
    } else {
      text = KotlinNames.path(Declarations.qualifiedName(declaration)) + inBrackets(arguments);
    }
    return type.isMarkedNullable() && !text.endsWith("?") ? text + "?" : text;
  }

  private static String inBrackets(List<String> arguments) {
    return arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">";
  }
}
