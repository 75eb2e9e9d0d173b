package dev.autoease.processor.write.code;

/**
 * A Java expression.
 *
 * @param isAtom whether it is a name, a literal or a call, which needs no brackets as an operand
 */
public record Term(String text, boolean isAtom) {
  public static Term atom(String text) {
    return new Term(text, true);
  }

  public static Term compound(String text) {
    return new Term(text, false);
  }

  public String asOperand() {
    return isAtom ? text : "(" + text + ")";
  }
}
