package dev.autoease.processor.curve.request;

import com.palantir.javapoet.TypeName;
import java.util.List;

/** A static method of a generated class. */
public record Signature(String name, List<TypeName> parameters, TypeName result) {
  /** Returns a function from one number to another. */
  public static Signature function(String name, Precision precision) {
    return new Signature(name, List.of(precision.type()), precision.type());
  }

  public static Signature evaluate(Precision precision) {
    return function("evaluate", precision);
  }
}
