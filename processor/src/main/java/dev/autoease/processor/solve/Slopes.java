package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Piece;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The kernels of a curve's {@code slope} methods.
 *
 * @param forDouble for each cubic that has one
 * @param forFloat a shorter one, which only a curve of one cubic gets
 */
public record Slopes(Map<Piece, SlopeKernel> forDouble, Optional<SlopeKernel> forFloat) {
  static Slopes of(Solution solution) {
    Map<Piece, SlopeKernel> forDouble = new ConcurrentHashMap<>();
    solution.cubics().values().parallelStream()
        .map(Solution.Solved::exact)
        .filter(cubic -> cubic.piece().isCurved())
        .forEach(
            cubic ->
                SlopeKernel.forDouble(cubic)
                    .ifPresent(kernel -> forDouble.put(cubic.piece(), kernel)));
    return new Slopes(forDouble, solution.onlyCurved().flatMap(SlopeKernel::forFloat));
  }
}
