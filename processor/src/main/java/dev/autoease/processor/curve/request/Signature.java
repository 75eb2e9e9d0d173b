package dev.autoease.processor.curve.request;

import java.util.List;

/** A static method of a generated class, with its types in Java's spelling. */
public record Signature(String name, List<String> parameters, String result) {
  /** Returns a function from one number to another. */
  public static Signature function(String name, Precision precision) {
    return new Signature(name, List.of(precision.keyword()), precision.keyword());
  }
}
