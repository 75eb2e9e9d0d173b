package dev.autoease.processor.solve;

import static java.util.stream.Collectors.toMap;

import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.solve.exact.ExactCubic;
import java.util.Map;
import java.util.Optional;

/**
 * The kernels of a curve's {@code slope} methods.
 *
 * @param forDouble for each cubic that has one
 * @param forFloat a shorter one, which only a curve of one cubic gets
 */
public record Slopes(Map<Piece, SlopeKernel> forDouble, Optional<SlopeKernel> forFloat) {
  static Slopes of(Solution solution) {
    return new Slopes(
        solution.cubics().values().parallelStream()
            .map(Solution.Solved::exact)
            .filter(Slopes::isCurved)
            .flatMap(
                cubic ->
                    SlopeKernel.forDouble(cubic)
                        .map(kernel -> Map.entry(cubic.piece(), kernel))
                        .stream())
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)),
        solution
            .only()
            .map(Solution.Solved::exact)
            .filter(Slopes::isCurved)
            .flatMap(SlopeKernel::forFloat));
  }

  private static boolean isCurved(ExactCubic cubic) {
    return cubic.piece().isCurved();
  }
}
