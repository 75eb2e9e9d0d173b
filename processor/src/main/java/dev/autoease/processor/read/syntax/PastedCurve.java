package dev.autoease.processor.read.syntax;

/**
 * The one curve of a pasted text.
 *
 * @param content what the parser of its syntax reads
 * @param written what the user wrote for it, which an error quotes
 */
record PastedCurve(Syntax syntax, String content, String written) {
  /** What the content is. */
  enum Syntax {
    /** A name, a CSS function, or bare path data. */
    CSS,
    /** A cubic's numbers, with commas between. */
    COORDINATES,
    PATH_DATA
  }
}
