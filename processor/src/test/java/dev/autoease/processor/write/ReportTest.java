package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OnEachCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The pictures: the HTML report, and the plot in the Javadoc. */
final class ReportTest {
  private static final String SOURCE =
      Compiler.motionSource(
          """
          @Easing static final String OUT = "ease-out /* </style><script> */";
          @Easing static final String BACK = "cubic-bezier(0.34, 1.56, 0.64, 1)";
          interface Nested { @Easing String A = "linear"; }
          """);

  @OnEachCompiler
  void eachTypeGetsOneSelfContainedPageBesideItsSources(Compiler compiler) throws IOException {
    Build build = compiler.compile(List.of("-Aautoease.report=true"), List.of(), SOURCE);
    assertThat(build.generated().keySet().stream().filter(name -> name.endsWith(".html")))
        .containsExactly("p/Motion.easings.html", "p/Motion.Nested.easings.html");
    try (Stream<Path> files = Files.walk(build.folder().resolve("classes"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(file -> !file.toString().endsWith(".class")))
          .isEmpty();
    }
    Document page = Jsoup.parse(build.generated().get("p/Motion.easings.html"));
    assertThat(page.select("script, link, [src], [href]")).isEmpty();
    assertThat(page.select("h2").eachText()).containsExactly("Motion.OUT", "Motion.BACK").inOrder();
    Element out = page.select("section").get(0);
    assertThat(out.select("path.curve").attr("d")).isEqualTo("M0,200 C0,200 116,0 200,0");
    assertThat(out.select("circle")).hasSize(2);
    assertThat(out.select(".dot").attr("style")).endsWith("cubic-bezier(0, 0, 0.58, 1)");
    assertThat(out.text()).containsMatch("trigonometric .* middle root.* of 1e-14 allowed");
    assertThat(page.select("section").get(1).text()).contains("Range 0 to 1.0978");
  }

  @OnEachCompiler
  void thereIsNoPageUnlessItIsAskedFor(Compiler compiler) {
    assertThat(compiler.compile(SOURCE).generated().keySet().toString()).doesNotContain("html");
    Build misspelt = compiler.compile(List.of("-Aautoease.report=yes"), List.of(), SOURCE);
    assertThat(misspelt.errors().toString())
        .contains("-Aautoease.report is \"yes\". Use true or false.");
  }

  @Test
  void aCurveOfManyPiecesIsDrawnAndPreviewed() {
    Document page =
        Jsoup.parse(
            Compiler.JAVAC
                .compile(
                    List.of("-Aautoease.report"),
                    List.of(),
                    Compiler.motionSource(
                        """
      @Easing static final String PATH = "Q.25,0 .5,.25 V.75 L1,1";
      @Easing static final String FRAMES = "steps(2, jump-start)";
      """))
                .generated()
                .get("p/Motion.easings.html"));
    assertThat(page.select("path.curve").eachAttr("d"))
        .containsExactly("M0,200 Q50,200 100,150 V50 L200,0", "M0,100 H100 V0 H200");
    assertThat(page.select(".dot").eachAttr("style").toString())
        .containsMatch("linear\\(0, .*, 0.75, .* 1\\).*steps\\(2, jump-start");
    assertThat(page.text()).contains("Pieces 1 cubic and 1 line");
  }

  @Test
  void noPageGoesAmongTheClasses() {
    Path folder = Compiler.newFolder();
    Path classes = folder.resolve("classes");
    Build build =
        Compiler.JAVAC.compileIn(
            folder, List.of("-Aautoease.report", "-s", classes.toString()), List.of(), SOURCE);
    assertThat(build.diagnostics().toString()).contains("No report is written");
    assertThat(classes.resolve("p").toFile().list((parent, name) -> name.endsWith(".html")))
        .isEmpty();
  }

  @Test
  void theJavadocPlotsTheCurve() {
    List<String> plot =
        Compiler.JAVAC
            .compile(SOURCE)
            .source("p.Motion_Back")
            .lines()
            .filter(line -> line.matches(" \\* [ .\\d]+\\|.*"))
            .map(line -> line.substring(line.indexOf('|') + 1))
            .toList();
    for (int column = 0; column <= 40; column++) {
      int row =
          (int)
              Math.round((1 - Curves.BACK_OUT.y(column / 40.0) / Curves.BACK_OUT.extreme(1)) * 10);
      assertThat(plot.get(row).charAt(column)).isEqualTo('o');
    }
    assertThat(String.join("", plot).replace(" ", "").length()).isLessThan(50);
  }
}
