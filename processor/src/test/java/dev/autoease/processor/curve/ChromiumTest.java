package dev.autoease.processor.curve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compares with a real browser through the Web Animations API. docs/accuracy.md says how to run it.
 */
@EnabledIfSystemProperty(named = "chromium", matches = ".+")
final class ChromiumTest {
  private static final List<String> FUNCTIONS =
      List.of(
          "linear(0, 0.55 20%, 1.08 45% 50%, 0.97, 1)",
          "linear(0, 0.1 0%, 0.9 110%, 1)",
          "linear(0.2 -20%, 0 50%, 1 50%, 0.8 80%)",
          "step-start",
          "step-end",
          "steps(5)",
          "steps(8, jump-none)",
          "steps(3, jump-both)");

  /** Chromium stops solving once x(t) is this close to its input. */
  private static final double BROWSER_EPSILON = 1e-7;

  /**
   * The effect's easing sweeps the input from −0.5 to 1.5; the keyframe's is the curve under test.
   */
  private static final String PAGE =
      """
      <div id="box"></div><pre id="out"></pre>
      <script>
      CSS.registerProperty({name: '--y', syntax: '<number>', inherits: false, initialValue: '0'});
      const rows = [];
      %s.forEach((curve, index) => {
        const animation = box.animate(
            [{'--y': 0, easing: curve}, {'--y': 1}],
            {duration: 256000, fill: 'both', easing: 'linear(-0.5, 1.5)'});
        animation.pause();
        for (let step = 0; step <= 256; step++) {
          animation.currentTime = step * 1000;
          const x = animation.effect.getComputedTiming().progress;
          rows.push([index, x, box.computedStyleMap().get('--y').value].join(' '));
        }
        animation.cancel();
      });
      out.textContent = rows.join(';');
      </script>
      """;

  @Test
  void theBrowserAgreesInsideAndOutsideTheRange() throws Exception {
    Batch batch = Batch.of(curves(), "outside = Outside.EXTRAPOLATE");
    List<String> rows =
        browse(
            batch.curves().stream()
                .map(curve -> "cubic-bezier" + curve.value().replace('{', '(').replace('}', ')'))
                .toList());
    assertThat(rows).hasSize(257 * batch.curves().size());
    double worstInside = 0;
    double worstOutside = 0;
    for (String row : rows) {
      double[] numbers = Stream.of(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      Bezier curve = batch.curves().get((int) numbers[0]);
      Loaded ours = batch.load(curve);
      double x = numbers[1];
      double difference = Math.abs(ours.evaluate(x) - numbers[2]);
      double allowed = 1e-12 * Math.max(1, Math.abs(numbers[2]));
      if (x >= 0 && x <= 1) {
        allowed +=
            Math.max(
                Math.abs(curve.y(x + BROWSER_EPSILON) - curve.y(x)),
                Math.abs(curve.y(x - BROWSER_EPSILON) - curve.y(x)));
        worstInside = Math.max(worstInside, difference);
      } else {
        worstOutside = Math.max(worstOutside, difference);
      }
      assertWithMessage("%s at %s", curve, x).that(difference).isAtMost(allowed);
    }
    System.out.printf(
        "%d curves; greatest difference inside %.2g, outside %.2g%n",
        batch.curves().size(), worstInside, worstOutside);
  }

  @Test
  void theBrowserAgreesOnLinearAndSteps() throws Exception {
    String file = System.getProperty("functions", "");
    List<String> easings = file.isEmpty() ? FUNCTIONS : Files.readAllLines(Path.of(file));
    Build build =
        Compiler.JAVAC.motion(
            IntStream.range(0, easings.size())
                .mapToObj(
                    i ->
                        "@Easing(outside = Outside.EXTRAPOLATE) static final String C"
                            + i
                            + " = \""
                            + easings.get(i)
                            + "\";\n")
                .collect(joining()));
    List<String> rows = browse(easings);
    assertThat(rows).hasSize(257 * easings.size());
    double worst = 0;
    for (String row : rows) {
      double[] numbers = Stream.of(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      double difference =
          Math.abs(build.load("p.Motion_C" + (int) numbers[0]).evaluate(numbers[1]) - numbers[2]);
      worst = Math.max(worst, difference);
      assertWithMessage("%s at %s", easings.get((int) numbers[0]), numbers[1])
          .that(difference)
          .isAtMost(1e-12);
    }
    System.out.printf("%d functions; greatest difference %.2g%n", easings.size(), worst);
  }

  private static List<Bezier> curves() throws IOException {
    String file = System.getProperty("curves", "");
    if (file.isEmpty()) {
      return Curves.NOTABLE.subList(0, 7);
    }
    return Files.readAllLines(Path.of(file)).stream()
        .skip(1)
        .map(
            line ->
                Stream.of(line.split("\t", -1)).limit(4).mapToDouble(Double::parseDouble).toArray())
        .map(n -> new Bezier(n[0], n[1], n[2], n[3]))
        .toList();
  }

  private static List<String> browse(List<String> easings) throws Exception {
    Path folder = Compiler.newFolder();
    String list = easings.stream().collect(joining("', '", "['", "']"));
    Path page = Files.writeString(folder.resolve("page.html"), PAGE.formatted(list));
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium will not start as root with its sandbox on.
      command.add(1, "--no-sandbox");
    }
    return List.of(Jsoup.parse(Tools.run(command)).select("#out").text().split(";", -1));
  }
}
