package app;
import dev.autoease.Easing;
public class Legacy {
  interface At { double at(double x); boolean equals(Object o); }
  public abstract static class Base { protected abstract float at(float x); static double slope(int i) { return 0; } }
  @Easing({0.25, 0.1, 0.25, 1}) public static final At A = new Legacy_A();
  @Easing(x1 = 0.25f, y1 = 1.0 / 10, x2 = 0.25, y2 = 1, with = Easing.Extra.SLOPE) static final Base B = new Legacy_B();
  @Easing private static final String C = "ease" + "-in";
  @Easing(css = "ease") static final Legacy_D D = new Legacy_D();
  public interface Inner { @Easing String E = "ease"; }
  public enum Kind { @Easing(css = "ease") ONE }
}
