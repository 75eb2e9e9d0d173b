package dev.autoease.processor.model;

import java.util.List;

/** Further methods to generate. */
public enum Extra {
  SLOPE(List.of("slope(double)", "slope(float)")),
  INVERSE(List.of("inverse(double)", "inverse(float)")),
  BULK(
      List.of(
          "evaluate(double[],double[])",
          "evaluate(float[],float[])",
          "evaluate(double[],int,double[],int,int)",
          "evaluate(float[],int,float[],int,int)"));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> signatures;

  Extra(List<String> signatures) {
    this.signatures = signatures;
  }

  /** Returns the static methods that this adds to a class. */
  public List<String> signatures() {
    return signatures;
  }
}
