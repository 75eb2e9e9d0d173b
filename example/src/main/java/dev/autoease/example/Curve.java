package dev.autoease.example;

import java.util.function.DoubleUnaryOperator;

/** A curve on show. Its {@code value} prints as its CSS. */
record Curve(
    String name,
    DoubleUnaryOperator value,
    DoubleUnaryOperator slope,
    DoubleUnaryOperator inverse) {}
