package dev.autoease.processor.model;

import com.palantir.javapoet.TypeName;

/** The two number types that every generated method comes in. */
public enum Precision {
  DOUBLE,
  FLOAT;

  public TypeName type() {
    return this == DOUBLE ? TypeName.DOUBLE : TypeName.FLOAT;
  }

  /** Returns the signature of the {@code evaluate} that takes this type. */
  public String evaluateSignature() {
    return "evaluate(" + type() + ")";
  }
}
