package dev.autoease.processor.solve;

import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.kernel.Program;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Cuts a program into loops small enough for C2 to vectorise. Each fills one scratch array. */
public final class VectorLoops {
  /**
   * C2 vectorises a loop only if it has at most 60 nodes. This many are left for the kernel, after
   * the loop's counter and its calls of {@code abs}.
   */
  private static final int MOST_NODES = 36;

  /** The nodes of one array access, with those that compute its address. */
  private static final int ACCESS_NODES = 3;

  /** Above this, a value that two loops need is stored and not computed twice. */
  private static final int MOST_REPEATED_NODES = 12;

  private final Program program;
  private final Set<Expr> stored = new HashSet<>();

  /** The last loop keeps room for {@code moreInLast} operations on the input. */
  public VectorLoops(Program program, int moreInLast) {
    this.program = program;
    for (Expr node : program.nodes()) {
      if (node.op() == Op.CUBE_ROOT_SEED || node.op() == Op.SIGN) {
        // These have no vector form on JDK 17, and would keep a whole loop scalar.
        node.operands().stream()
            .filter(operand -> size(operand) > MOST_REPEATED_NODES || isSlow(operand))
            .forEach(stored::add);
        stored.add(node);
      }
      if (node.op() == Op.DIVIDE && size(node) > MOST_NODES) {
        // A loop with a long polynomial and the division too is often left scalar.
        stored.add(node.operands().get(1));
        stored.add(largestPart(node));
      }
      while (size(node) > MOST_NODES) {
        stored.add(largestPart(node));
      }
    }
    Expr last = program.result();
    while (moreInLast > 0 && sizeWithInput(last) + moreInLast > MOST_NODES) {
      stored.add(largestPart(last));
    }
    stored.add(last);
    for (Expr node : program.nodes()) {
      boolean repeated =
          outputs().stream().filter(output -> computedFor(output).contains(node)).count() > 1;
      if (repeated && node.isNamed() && (isSlow(node) || size(node) > MOST_REPEATED_NODES)) {
        stored.add(node);
      }
    }
  }

  /** Returns what each loop computes, in order. The last is the program's result. */
  public List<Expr> outputs() {
    return program.nodes().stream().filter(stored::contains).distinct().toList();
  }

  /** Returns the nodes that the loop for {@code output} computes, each after its operands. */
  public Set<Expr> computedFor(Expr output) {
    Set<Expr> computed = new LinkedHashSet<>();
    visit(output, computed, new HashSet<>());
    return computed;
  }

  /** Returns the input and the earlier outputs that the loop for {@code output} reads. */
  public Set<Expr> loadedFor(Expr output) {
    Set<Expr> loaded = new LinkedHashSet<>();
    visit(output, new HashSet<>(), loaded);
    return loaded;
  }

  private void visit(Expr node, Set<Expr> computed, Set<Expr> loaded) {
    for (Expr operand : node.operands()) {
      if (operand.op() == Op.INPUT || stored.contains(operand)) {
        loaded.add(operand);
      } else if (!computed.contains(operand)) {
        visit(operand, computed, loaded);
      }
    }
    computed.add(node);
  }

  private int sizeWithInput(Expr node) {
    return size(node) + (loadedFor(node).contains(Expr.X) ? 0 : ACCESS_NODES);
  }

  private int size(Expr node) {
    long operations = computedFor(node).stream().filter(each -> each.op() != Op.CONSTANT).count();
    return (int) operations + ACCESS_NODES * loadedFor(node).size();
  }

  private boolean isSlow(Expr node) {
    return computedFor(node).stream()
        .anyMatch(each -> each.op() == Op.SQRT || each.op() == Op.DIVIDE);
  }

  /** Returns the largest part that is a local, which reads best, or else the largest operand. */
  private Expr largestPart(Expr node) {
    List<Expr> parts = List.copyOf(computedFor(node));
    return parts.subList(0, parts.size() - 1).stream()
        .filter(
            part ->
                part.isNamed() ? size(part) > MOST_REPEATED_NODES : node.operands().contains(part))
        .max(
            Comparator.comparing((Expr part) -> part.isNamed() && size(part) > MOST_REPEATED_NODES)
                .thenComparingInt(this::size))
        .orElseGet(() -> parts.get(parts.size() - 2));
  }
}
