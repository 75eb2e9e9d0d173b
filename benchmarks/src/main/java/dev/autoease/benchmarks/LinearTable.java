package dev.autoease.benchmarks;

/** Our own baseline, after the way Android does it: 201 floats and linear interpolation. */
@SuppressWarnings(
    "ArrayRecordComponent") // As a record's field, the array is a constant to the JIT.
record LinearTable(float[] values) {
  private static final int STEPS = 200;

  /** Exact arithmetic in place of Newton's method would keep the JIT busy into the measurement. */
  static LinearTable of(Newton newton) {
    float[] values = new float[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      values[i] = (float) newton.applyAsDouble((double) i / STEPS);
    }
    return new LinearTable(values);
  }

  float at(float x) {
    if (!(x > 0 && x < 1)) {
      return Math.min(Math.max(x, 0), 1);
    }
    float scaled = x * STEPS;
    int index = Math.min((int) scaled, STEPS - 1);
    return values[index] + (scaled - index) * (values[index + 1] - values[index]);
  }
}
