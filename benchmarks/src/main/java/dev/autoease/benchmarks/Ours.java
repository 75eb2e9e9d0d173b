package dev.autoease.benchmarks;

import static dev.autoease.Easing.Extra.BULK;
import static dev.autoease.Easing.Strategy.TABLE;

import dev.autoease.Easing;
import dev.autoease.benchmarks.Curve.Css;
import java.util.Locale;

/** Every {@link Curve}, generated in each way that is measured. */
final class Ours {
  private Ours() {}

  /** Returns the name of the class for a curve in one of the groups below. */
  static String className(Class<?> group, Curve curve) {
    StringBuilder name = new StringBuilder(group.getName().replace('$', '_')).append('_');
    for (String word : curve.name().split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.toString();
  }

  enum Exact {
    @Easing(css = Css.EASE)
    EASE,
    @Easing(css = Css.EASE_IN)
    EASE_IN,
    @Easing(css = Css.EASE_OUT)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE)
    NEAR_TRIPLE
  }

  enum Micro {
    @Easing(css = Css.EASE, tolerance = 1e-6)
    EASE,
    @Easing(css = Css.EASE_IN, tolerance = 1e-6)
    EASE_IN,
    @Easing(css = Css.EASE_OUT, tolerance = 1e-6)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT, tolerance = 1e-6)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD, tolerance = 1e-6)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD, tolerance = 1e-6)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE, tolerance = 1e-6)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT, tolerance = 1e-6)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START, tolerance = 1e-6)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE, tolerance = 1e-6)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE, tolerance = 1e-6)
    NEAR_TRIPLE
  }

  enum Milli {
    @Easing(css = Css.EASE, tolerance = 1e-3)
    EASE,
    @Easing(css = Css.EASE_IN, tolerance = 1e-3)
    EASE_IN,
    @Easing(css = Css.EASE_OUT, tolerance = 1e-3)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT, tolerance = 1e-3)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD, tolerance = 1e-3)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD, tolerance = 1e-3)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE, tolerance = 1e-3)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT, tolerance = 1e-3)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START, tolerance = 1e-3)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE, tolerance = 1e-3)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE, tolerance = 1e-3)
    NEAR_TRIPLE
  }

  enum TableExact {
    @Easing(css = Css.EASE, strategy = TABLE)
    EASE,
    @Easing(css = Css.EASE_IN, strategy = TABLE)
    EASE_IN,
    @Easing(css = Css.EASE_OUT, strategy = TABLE)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT, strategy = TABLE)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD, strategy = TABLE)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD, strategy = TABLE)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE, strategy = TABLE)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT, strategy = TABLE)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START, strategy = TABLE)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE, strategy = TABLE)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE, strategy = TABLE)
    NEAR_TRIPLE
  }

  enum TableMicro {
    @Easing(css = Css.EASE, strategy = TABLE, tolerance = 1e-6)
    EASE,
    @Easing(css = Css.EASE_IN, strategy = TABLE, tolerance = 1e-6)
    EASE_IN,
    @Easing(css = Css.EASE_OUT, strategy = TABLE, tolerance = 1e-6)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT, strategy = TABLE, tolerance = 1e-6)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD, strategy = TABLE, tolerance = 1e-6)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD, strategy = TABLE, tolerance = 1e-6)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE, strategy = TABLE, tolerance = 1e-6)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT, strategy = TABLE, tolerance = 1e-6)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START, strategy = TABLE, tolerance = 1e-6)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE, strategy = TABLE, tolerance = 1e-6)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE, strategy = TABLE, tolerance = 1e-6)
    NEAR_TRIPLE
  }

  enum TableMilli {
    @Easing(css = Css.EASE, strategy = TABLE, tolerance = 1e-3)
    EASE,
    @Easing(css = Css.EASE_IN, strategy = TABLE, tolerance = 1e-3)
    EASE_IN,
    @Easing(css = Css.EASE_OUT, strategy = TABLE, tolerance = 1e-3)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT, strategy = TABLE, tolerance = 1e-3)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD, strategy = TABLE, tolerance = 1e-3)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD, strategy = TABLE, tolerance = 1e-3)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE, strategy = TABLE, tolerance = 1e-3)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT, strategy = TABLE, tolerance = 1e-3)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START, strategy = TABLE, tolerance = 1e-3)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE, strategy = TABLE, tolerance = 1e-3)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE, strategy = TABLE, tolerance = 1e-3)
    NEAR_TRIPLE
  }

  enum Bulk {
    @Easing(css = Css.EASE, with = BULK)
    EASE,
    @Easing(css = Css.EASE_IN, with = BULK)
    EASE_IN,
    @Easing(css = Css.EASE_OUT, with = BULK)
    EASE_OUT,
    @Easing(css = Css.EASE_IN_OUT, with = BULK)
    EASE_IN_OUT,
    @Easing(css = Css.MATERIAL2_STANDARD, with = BULK)
    MATERIAL2_STANDARD,
    @Easing(css = Css.MATERIAL3_STANDARD, with = BULK)
    MATERIAL3_STANDARD,
    @Easing(css = Css.MATERIAL3_DECELERATE, with = BULK)
    MATERIAL3_DECELERATE,
    @Easing(css = Css.BACK_OUT, with = BULK)
    BACK_OUT,
    @Easing(css = Css.TRIPLE_AT_START, with = BULK)
    TRIPLE_AT_START,
    @Easing(css = Css.TRIPLE_IN_MIDDLE, with = BULK)
    TRIPLE_IN_MIDDLE,
    @Easing(css = Css.NEAR_TRIPLE, with = BULK)
    NEAR_TRIPLE
  }
}
