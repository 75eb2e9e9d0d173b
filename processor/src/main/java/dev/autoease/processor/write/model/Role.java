package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.request.Precision;

/**
 * Which method of a class some code is for. Each has helpers of its own, which its prefix tells
 * apart.
 */
enum Role {
  EVALUATE(""),
  EVALUATE_FLOAT("Float"),
  SLOPE("Slope"),
  INVERSE("Inverse");

  private final String prefix;

  Role(String prefix) {
    this.prefix = prefix;
  }

  String prefix() {
    return prefix;
  }

  Precision result() {
    return this == EVALUATE_FLOAT ? Precision.FLOAT : Precision.DOUBLE;
  }

  /** Only the inverse has other pieces, so the rest share their index and their table of lines. */
  String sharedPrefix() {
    return this == INVERSE ? prefix : "";
  }
}
