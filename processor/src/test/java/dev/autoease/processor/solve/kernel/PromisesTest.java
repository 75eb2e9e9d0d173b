package dev.autoease.processor.solve.kernel;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import dev.autoease.processor.testing.Outline;
import dev.autoease.processor.testing.Promises;
import dev.autoease.processor.testing.Slow;
import dev.autoease.processor.testing.Stops;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * From random declarations to running classes that keep every promise. For a long run, give {@code
 * -Ddeclarations} and {@code -Dseed}.
 */
@OneJdkIsEnough
@Slow
final class PromisesTest {
  private static final int COUNT = Integer.getInteger("declarations", 200);
  private static final long SEED = Long.getLong("seed", 1);
  private static final int BATCH = 200;

  @Test
  void seededDeclarationsKeepThem() {
    Random random = new Random(SEED);
    List<String> failures = new ArrayList<>();
    for (int done = 0; done < COUNT; done += BATCH) {
      List<String> found =
          failures(
              Stream.generate(() -> Promises.draw(random))
                  .limit(Math.min(BATCH, COUNT - done))
                  .toList());
      found.forEach(System.out::println);
      failures.addAll(found);
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void declarationsThatHaveFoundAFaultKeepThem() {
    Set<Extra> none = Set.of();
    Stops cutOff = new Stops(List.of(0.0, 0.5, 1.2), List.of(0.0, 0.999, 1.0));
    assertThat(
            failures(
                List.of(
                    new Promises(Outline.of("0.22,1 0.483,0 1,1"), 1e-3, false, false, none),
                    new Promises(Outline.of("0.52,1 0.17,0 1,1"), 1e-7, false, false, none),
                    new Promises(Outline.of("0,1 0.58,0 1,1"), 1e-6, false, false, none),
                    new Promises(Outline.of("0.3,9 0.5,18; 1,1"), 1e-14, false, false, none),
                    new Promises(Outline.of("0.3,500 0.5,1000; 1,1"), 1e-14, true, false, none),
                    new Promises(Outline.of("0.5,1; 0.75,1.0001 1,1"), 1e-3, false, false, none),
                    new Promises(
                        Outline.of("2e-15,1 1e-15,0 3e-15,1; 1,1"),
                        1e-3,
                        false,
                        false,
                        Set.of(Extra.SLOPE)),
                    new Promises(
                        Outline.of("1e-9,2 3e-9,0.3; 1,1"),
                        1e-3,
                        false,
                        false,
                        Set.of(Extra.SLOPE)),
                    new Promises(cutOff, 1e-14, false, false, Set.of(Extra.INVERSE)))))
        .isEmpty();
  }

  private static List<String> failures(List<Promises> all) {
    Build build =
        Compiler.JAVAC.motion(
            IntStream.range(0, all.size())
                .mapToObj(
                    i ->
                        all.get(i).annotation()
                            + " static final Motion_C%d C%1$d = null;\n".formatted(i))
                .collect(joining()));
    if (!build.errors().isEmpty()) {
      List<String> failures = new ArrayList<>();
      List<Promises> accepted = new ArrayList<>(all);
      for (String error : build.errors()) {
        Promises refused = all.get(Integer.parseInt(error.substring(0, error.indexOf(':'))) - 2);
        failures.add("refused, " + error + " " + refused.annotation());
        accepted.remove(refused);
      }
      failures.addAll(failures(accepted));
      return failures;
    }
    ClassLoader loader = build.newLoader();
    return IntStream.range(0, all.size())
        .parallel()
        .boxed()
        .flatMap(i -> failure(all.get(i), Loaded.from(loader, "p.Motion_C" + i)))
        .toList();
  }

  private static Stream<String> failure(Promises promises, Loaded generated) {
    try {
      promises.check(generated);
      return Stream.empty();
    } catch (AssertionError | IndexOutOfBoundsException broken) {
      return Stream.of(
          "broken, " + broken.getMessage().replaceAll("\\s+", " ") + " " + promises.annotation());
    }
  }
}
