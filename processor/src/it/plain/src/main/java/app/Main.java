package app;

final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    double y = Motion.ENTER.applyAsDouble(0.125);
    if (!(Math.abs(y - Double.parseDouble(arguments[0])) <= 1e-14)) {
      throw new AssertionError(y);
    }
  }
}
