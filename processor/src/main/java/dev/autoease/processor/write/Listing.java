package dev.autoease.processor.write;

/** Indented source text. */
public final class Listing {
  private static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();

  private int depth;
  private int column;
  private int hang;
  private boolean isAtBlockStart;

  /**
   * Adds text. Each line break in it starts a line of the current block, whose first is never
   * blank.
   */
  public Listing add(String more) {
    for (int i = 0; i < more.length(); i++) {
      char next = more.charAt(i);
      if (next == '\n' && isAtBlockStart) {
        continue;
      }
      isAtBlockStart = false;
      if (next == '\n') {
        column = 0;
        hang = 0;
      } else if (column++ == 0) {
        text.append(INDENT.repeat(depth));
      }
      text.append(next);
    }
    return this;
  }

  /** Goes on in a new line, indented by so many spaces more than its statement. */
  public Listing hang(int spaces) {
    add("\n" + " ".repeat(spaces));
    hang = spaces;
    return this;
  }

  /** Ends the line with a block in braces. */
  public void block(Runnable body) {
    add(" {\n");
    depth++;
    isAtBlockStart = true;
    body.run();
    depth--;
    add("}\n");
  }

  /** Returns the line's length so far, without its block's indent. */
  public int column() {
    return column;
  }

  boolean hangsBeyond(int spaces) {
    return hang > spaces;
  }

  public String text() {
    return text.toString();
  }
}
