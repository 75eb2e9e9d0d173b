package dev.autoease.processor.curve.request;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Further methods to generate. */
public enum Extra {
  SLOPE,
  INVERSE,
  BULK;

  /** Returns the static methods that this adds to a class. */
  public List<Signature> signatures() {
    Stream<Signature> signatures =
        switch (this) {
          case SLOPE -> overloads(each -> Signature.function("slope", each));
          case INVERSE -> overloads(each -> Signature.function("inverse", each));
          case BULK ->
              Stream.concat(
                  overloads(each -> forArrays(array(each), array(each))),
                  overloads(
                      each ->
                          forArrays(
                              array(each), TypeName.INT, array(each), TypeName.INT, TypeName.INT)));
        };
    return signatures.toList();
  }

  private static Stream<Signature> overloads(Function<Precision, Signature> overload) {
    return Stream.of(Precision.values()).map(overload);
  }

  private static Signature forArrays(TypeName... parameters) {
    return new Signature("evaluate", List.of(parameters), TypeName.VOID);
  }

  private static TypeName array(Precision precision) {
    return ArrayTypeName.of(precision.type());
  }
}
