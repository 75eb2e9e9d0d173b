package dev.autoease.processor.testing;

import java.util.List;
import java.util.function.BiConsumer;

/** Many curves, compiled at once with the same further members. */
public record Batch(List<Bezier> curves, Build build) {
  public static Batch of(List<Bezier> curves, String members) {
    return new Batch(curves, Compiler.JAVAC.motion(declarations(curves, members, "C")));
  }

  /** Returns constants named by the prefix and their index. */
  public static String declarations(List<Bezier> curves, String members, String prefix) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < curves.size(); i++) {
      text.append(
          "@Easing(value = %s%s) public static final DoubleUnaryOperator %s = new Motion_%3$s();\n"
              .formatted(
                  curves.get(i).value(), members.isEmpty() ? "" : ", " + members, prefix + i));
    }
    return text.toString();
  }

  public String className(Bezier curve) {
    return "p.Motion_C" + curves.indexOf(curve);
  }

  public Loaded load(Bezier curve) {
    return build.load(className(curve));
  }

  /** Returns a curve's source, with each Javadoc paragraph on one line. */
  public String unwrappedSource(Bezier curve) {
    return build.source(className(curve)).replace("\n * ", " ");
  }

  public void forEach(BiConsumer<Bezier, Loaded> check) {
    curves.forEach(curve -> check.accept(curve, load(curve)));
  }
}
