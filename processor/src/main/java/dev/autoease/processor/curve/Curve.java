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
    String css) {
  public static Curve cubicBezier(double x1, double y1, double x2, double y2) {
    return path(
        List.of(new CubicPiece(List.of(0.0, x1, x2, 1.0), List.of(0.0, y1, y2, 1.0))),
        "cubic-bezier("
            + String.join(", ", shortest(x1), shortest(y1), shortest(x2), shortest(y2))
            + ")");
  }

  /** Returns the curve from (0, 0) to (1, 1) that goes on along its end tangents. */
  public static Curve path(List<Piece> pieces, String css) {
    Piece first = pieces.get(0);
    Piece last = pieces.get(pieces.size() - 1);
    // A jump is a vertical tangent, from which a curve goes on level.
    double before =
        first.startY() != 0
            ? 0
            : first instanceof CubicPiece cubic
                ? Tangents.of(cubic).start().beyond()
                : first.startSlope();
    double after =
        last.endY() != 1
            ? 0
            : last instanceof CubicPiece cubic
                ? Tangents.of(cubic).end().beyond()
                : last.endSlope();
    return new Curve(
        pieces,
        0,
        1,
        List.of(new Extension(0, 0, 0, before)),
        List.of(new Extension(Double.POSITIVE_INFINITY, 1, 1, after)),
        css);
  }

  public static Curve steps(Staircase staircase) {
    return new Curve(
        List.of(staircase), staircase.startY(), 1, List.of(), List.of(), staircase.css());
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
    return pieces.stream()
        .filter(CubicPiece.class::isInstance)
        .map(CubicPiece.class::cast)
        .toList();
  }

  /** Returns what a tolerance is a share of. */
  public double scale() {
    return pieces.stream()
        .mapToDouble(
            piece ->
                piece instanceof CubicPiece cubic
                    ? cubic.scale()
                    : Math.max(Math.abs(piece.startY()), Math.abs(piece.endY())))
        .reduce(1, Math::max);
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
    return new Curve(mirrored, startX(), endX(), List.of(), List.of(), "");
  }

  /** Returns what it is made of, such as "2 cubics and 1 line". */
  public String description() {
    if (pieces.get(0) instanceof Staircase staircase) {
      return count(staircase.steps(), "step");
    }
    long lines = pieces.stream().filter(Line.class::isInstance).count();
    return Stream.of(count(pieces.size() - lines, "cubic"), count(lines, "line"))
        .filter(part -> !part.isEmpty())
        .collect(joining(" and "));
  }

  private static String count(long count, String noun) {
    return count == 0 ? "" : count + " " + noun + (count == 1 ? "" : "s");
  }
}
