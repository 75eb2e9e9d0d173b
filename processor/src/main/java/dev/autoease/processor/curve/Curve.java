package dev.autoease.processor.curve;

import static dev.autoease.processor.text.Decimals.shortest;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An easing curve. Where one piece does not end at the next one's start, it jumps.
 *
 * @param pieces in order, from 0 to 1; only an inverse has other ends
 * @param before what it extrapolates along below 0, in order; nothing for a staircase
 * @param after the same above 1
 */
public record Curve(
    List<Piece> pieces,
    double atStart,
    double atEnd,
    List<Extension> before,
    List<Extension> after,
    Notation notation,
    String css) {
  /** The function that {@link #css} is written in. */
  public enum Notation {
    CUBIC_BEZIER,
    LINEAR,
    STEPS,
    /** Not CSS, which has no way to spell such a curve. */
    PATH
  }

  public static Curve cubicBezier(double x1, double y1, double x2, double y2) {
    return path(
        List.of(new CubicPiece(List.of(0.0, x1, x2, 1.0), List.of(0.0, y1, y2, 1.0))),
        Notation.CUBIC_BEZIER,
        "cubic-bezier("
            + String.join(", ", shortest(x1), shortest(y1), shortest(x2), shortest(y2))
            + ")");
  }

  /** Returns the curve from (0, 0) to (1, 1) that goes on along its end tangents. */
  public static Curve path(List<Piece> pieces, Notation notation, String css) {
    Piece first = pieces.get(0);
    Piece last = pieces.get(pieces.size() - 1);
    // A jump is a vertical tangent, from which a curve goes on level.
    double before = first.startY() != 0 ? 0 : first.tangents().start().beyond();
    double after = last.endY() != 1 ? 0 : last.tangents().end().beyond();
    return new Curve(
        pieces,
        0,
        1,
        List.of(new Extension(0, 0, 0, before)),
        List.of(new Extension(Double.POSITIVE_INFINITY, 1, 1, after)),
        notation,
        css);
  }

  public static Curve steps(Staircase staircase) {
    return new Curve(
        List.of(staircase),
        staircase.startY(),
        1,
        List.of(),
        List.of(),
        Notation.STEPS,
        staircase.css());
  }

  public double startX() {
    return pieces.get(0).startX();
  }

  public double endX() {
    return pieces.get(pieces.size() - 1).endX();
  }

  /** Returns the piece that is the whole curve, if it is one cubic from (0, 0) to (1, 1). */
  public Optional<CubicPiece> onlyCubic() {
    return pieces.get(0) instanceof CubicPiece cubic && cubic.isWhole()
        ? Optional.of(cubic)
        : Optional.empty();
  }

  public List<CubicPiece> cubics() {
    return piecesOf(CubicPiece.class).toList();
  }

  public List<Line> lines() {
    return piecesOf(Line.class).toList();
  }

  /** Returns the staircase that is the whole curve. One never has other pieces beside it. */
  public Optional<Staircase> staircase() {
    return piecesOf(Staircase.class).findFirst();
  }

  private <T extends Piece> Stream<T> piecesOf(Class<T> kind) {
    return pieces.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Returns what a tolerance is a share of. */
  public double scale() {
    return pieces.stream().mapToDouble(Piece::scale).reduce(1, Math::max);
  }

  /** Returns, in order, each x at which the curve jumps or has a vertical tangent. */
  public List<Double> verticals() {
    Set<Double> verticals = new TreeSet<>();
    double y = atStart;
    for (Piece piece : pieces) {
      if (piece.startY() != y) {
        verticals.add(piece.startX());
      }
      verticals.addAll(piece.verticals());
      y = piece.endY();
    }
    if (y != atEnd) {
      verticals.add(endX());
    }
    return List.copyOf(verticals);
  }

  /** Returns the inverse function, which is level across each jump. Every piece must rise. */
  public Curve inverse() {
    List<Piece> mirrored = new ArrayList<>();
    double y = atStart;
    for (Piece piece : pieces) {
      if (piece.startY() > y) {
        mirrored.add(Line.between(y, piece.startX(), piece.startY(), piece.startX()));
      }
      mirrored.add(piece.inverse());
      y = piece.endY();
    }
    if (atEnd > y) {
      mirrored.add(Line.between(y, endX(), atEnd, endX()));
    }
    return new Curve(mirrored, startX(), endX(), List.of(), List.of(), Notation.PATH, "");
  }

  /** Returns what it is made of, such as "2 cubics and 1 line". */
  public String description() {
    return Stream.of(
            count(cubics().size(), "cubic"),
            count(lines().size(), "line"),
            count(staircase().map(Staircase::steps).orElse(0), "step"))
        .filter(part -> !part.isEmpty())
        .collect(joining(" and "));
  }

  private static String count(long count, String noun) {
    return count == 0 ? "" : count + " " + noun + (count == 1 ? "" : "s");
  }
}
