package dev.autoease.processor.ksp;

import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeArgument;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Variance;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.JavaNames;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells a Kotlin type in Java, and notes what it is made of. */
final class JavaType {
  /** For an inferred type, KSP1 shows the whole initialiser. Only a bare call names a class. */
  private static final Pattern ERROR =
      Pattern.compile(
          "<ERROR TYPE: (?:Not found recorded type for (?=[^\\s()]+\\(\\)>)|(?!Not found ))([^<>(]+)");

  /** These are primitive arrays to the JVM, which KSP maps to no Java name. */
  private static final Pattern PRIMITIVE_ARRAY =
      Pattern.compile("kotlin\\.(Boolean|Byte|Char|Short|Int|Long|Float|Double)Array");

  private final Resolver resolver;
  private final String packageName;
  final List<ClassName> unresolved = new ArrayList<>();
  final List<KSDeclaration> declarations = new ArrayList<>();
  final List<String> unwritable = new ArrayList<>();
  boolean isRaw;

  JavaType(Resolver resolver, String packageName) {
    this.resolver = resolver;
    this.packageName = packageName;
  }

  static String unresolvedName(KSType error) {
    Matcher spelt = ERROR.matcher(error.toString());
    return spelt.find() ? spelt.group(1) : "?";
  }

  TypeName name(KSType type) {
    return unaliased(Aliases.expand(resolver, type));
  }

  private TypeName unaliased(KSType type) {
    KSDeclaration declaration = Declarations.actual(resolver, type.getDeclaration());
    if (type.isError()) {
      unresolved.add(ConstantType.guess(packageName, unresolvedName(type)));
      return unresolved.get(unresolved.size() - 1);
    }
    boolean raw = resolver.isJavaRawType(type);
    isRaw |= raw;
    List<TypeName> arguments =
        raw ? List.of() : type.getArguments().stream().map(this::argument).toList();
    declarations.add(declaration);
    String qualified = Declarations.qualifiedName(declaration);
    Matcher primitives = PRIMITIVE_ARRAY.matcher(qualified);
    if (primitives.matches()) {
      return ArrayTypeName.of(ClassName.bestGuess(mapped("kotlin." + primitives.group(1))).unbox());
    }
    if (qualified.equals("kotlin.Array")) {
      return ArrayTypeName.of(
          arguments.get(0) instanceof WildcardTypeName wildcard
              ? wildcard.upperBounds().get(0)
              : arguments.get(0));
    }
    TypeRef ref = Declarations.ref(declaration);
    if (!ref.isWritable(JavaNames::isPackageName)) {
      unwritable.add(ref.qualifiedName());
      return ClassName.OBJECT;
    }
    ClassName name =
        mapped(qualified).equals(qualified) ? ref.name() : ClassName.bestGuess(mapped(qualified));
    return withArguments(name, declaration, arguments);
  }

  /** KSP lists an inner class's own arguments first, and then those of the classes around it. */
  private static TypeName withArguments(
      ClassName name, KSDeclaration type, List<TypeName> arguments) {
    int own = type.getTypeParameters().size();
    KSDeclaration outer = type.getParentDeclaration();
    if (outer != null && own < arguments.size()) {
      List<TypeName> others = arguments.subList(own, arguments.size());
      return ((ParameterizedTypeName) withArguments(name.enclosingClassName(), outer, others))
          .nestedClass(name.simpleName(), arguments.subList(0, own));
    }
    return arguments.isEmpty()
        ? name
        : ParameterizedTypeName.get(name, arguments.toArray(TypeName[]::new));
  }

  private TypeName argument(KSTypeArgument argument) {
    KSTypeReference reference = argument.getType();
    if (reference == null || argument.getVariance() == Variance.STAR) {
      return WildcardTypeName.subtypeOf(Object.class);
    }
    TypeName bound = unaliased(reference.resolve());
    return switch (argument.getVariance()) {
      case COVARIANT -> WildcardTypeName.subtypeOf(bound);
      case CONTRAVARIANT -> WildcardTypeName.supertypeOf(bound);
      default -> bound;
    };
  }

  private String mapped(String qualified) {
    KSName java = resolver.mapKotlinNameToJava(resolver.getKSNameFromString(qualified));
    return java == null ? qualified : java.asString();
  }
}
