package dev.autoease.processor.curve.request;

import java.util.List;
import java.util.stream.Stream;

/** Further methods to generate. */
public enum Extra {
  SLOPE,
  INVERSE,
  BULK;

  /** Returns the static methods that this adds to a class. */
  public Stream<Signature> signatures() {
    return switch (this) {
      case SLOPE -> Stream.of(Precision.values()).map(each -> Signature.function("slope", each));
      case INVERSE ->
          Stream.of(Precision.values()).map(each -> Signature.function("inverse", each));
      case BULK ->
          Stream.of(
                  List.of("double[]", "double[]"),
                  List.of("float[]", "float[]"),
                  List.of("double[]", "int", "double[]", "int", "int"),
                  List.of("float[]", "int", "float[]", "int", "int"))
              .map(parameters -> new Signature("evaluate", parameters, "void"));
    };
  }
}
