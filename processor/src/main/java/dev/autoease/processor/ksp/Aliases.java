package dev.autoease.processor.ksp;

import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.KSTypeArgument;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Variance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes the aliases out of a type, actual ones too. KSP finds no members through one, and it may be
 * private.
 *
 * @param given the arguments of the alias that a type is in, by the names of its parameters
 */
record Aliases(Resolver resolver, Map<String, KSTypeArgument> given) {
  static KSType expand(Resolver resolver, KSType type) {
    return new Aliases(resolver, Map.of()).expand(type);
  }

  private KSType expand(KSType type) {
    // Replacing a raw type's arguments would hide that it is raw.
    if (type.isError() || resolver.isJavaRawType(type)) {
      return type;
    }
    List<KSTypeArgument> arguments = type.getArguments().stream().map(this::expand).toList();
    if (!(Declarations.actual(resolver, type.getDeclaration()) instanceof KSTypeAlias alias)) {
      return arguments.isEmpty() ? type : asNullableAs(type, type.replace(arguments));
    }
    Map<String, KSTypeArgument> own = new HashMap<>();
    for (int i = 0; i < Math.min(arguments.size(), alias.getTypeParameters().size()); i++) {
      own.put(Declarations.name(alias.getTypeParameters().get(i)), arguments.get(i));
    }
    return asNullableAs(type, new Aliases(resolver, own).expand(alias.getType().resolve()));
  }

  private KSTypeArgument expand(KSTypeArgument argument) {
    KSTypeReference reference = argument.getType();
    if (reference == null || argument.getVariance() == Variance.STAR) {
      return argument;
    }
    KSType type = reference.resolve();
    KSTypeArgument passed =
        type.getDeclaration() instanceof KSTypeParameter parameter
            ? given.get(Declarations.name(parameter))
            : null;
    if (passed == null) {
      return argument(expand(type), argument.getVariance());
    }
    KSTypeReference value = passed.getType();
    return value == null || passed.getVariance() == Variance.STAR
        ? passed
        : argument(
            asNullableAs(type, value.resolve()),
            (passed.getVariance() == Variance.INVARIANT ? argument : passed).getVariance());
  }

  private KSTypeArgument argument(KSType type, Variance variance) {
    return resolver.getTypeArgument(resolver.createKSTypeReferenceFromKSType(type), variance);
  }

  private static KSType asNullableAs(KSType written, KSType type) {
    return written.isMarkedNullable() ? type.makeNullable() : type;
  }
}
