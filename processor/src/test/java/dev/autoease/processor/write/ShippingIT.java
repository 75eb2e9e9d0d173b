package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Platform;
import dev.autoease.processor.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Generated code passes the shrinkers with no rule, and gives the JVM's values in a browser. */
final class ShippingIT {
  private static final List<String> CURVES =
      List.of(
          "ease",
          "ease-out",
          "linear",
          "easeInOutBack",
          "0.05, 0.7, 0.1, 1",
          "0, 0, 0, 1",
          "1, 0, 0, 1",
          "0, 1, 1e-4, 1",
          "M0,0 C.05,0 .13,.06 .16,.4 V.5 C.2,.8 .25,1 1,1",
          "linear(0, .1, .15 11%, .2 11.01%, .7, .8, 1)",
          "steps(8, jump-both)");

  private static final List<String> SETTINGS =
      List.of(
          "tolerance = 1e-14",
          "tolerance = 1e-6, outside = Outside.EXTRAPOLATE",
          "tolerance = 1e-3",
          "tolerance = 1e-14, strategy = Strategy.TABLE",
          "tolerance = 1e-6, strategy = Strategy.TABLE");

  /**
   * Prints lines of an allowed error and a value. The inputs are floats, to which GWT does not
   * round.
   */
  private static final String APP =
      """
      package p;
      import dev.autoease.Easing;
      import dev.autoease.Easing.*;
      public class App {
        enum Kind { @Easing(css = "ease") A }
        static final StringBuilder OUT = new StringBuilder();
        static final double[] XS = new double[80];
        static final float[] FS = new float[80];
        static void put(double allowed, double value) { OUT.append(allowed).append(' ').append(value).append(';'); }
        MEMBERS
        public static String values() {
          double[] special = {0.0 / 0, 1.0 / 0, -1.0 / 0, -2, 3, 1, 0x1p-12, 0x1p-30, 0x1p-100, 1 - 0x1p-24};
          for (int i = 0; i < XS.length; i++) {
            XS[i] = i < special.length ? special[i] : (i - special.length) * 117 / 8192.0;
            FS[i] = (float) XS[i];
            put(1e-14, App_Kind_Easings.evaluate(Kind.A, XS[i]));
          }
          CALLS
          return OUT.toString();
        }
        public static void main(String[] arguments) { System.out.println(values()); }
      }
      """;

  private static final String CURVE =
      """
      @Easing(css = "TEXT", name = "NAME", with = {Extra.SLOPE, Extra.BULK, EXTRA}, SETTING) static final NAME FIELD_NAME = null;
      static void runNAME(double allowed) {
        double[] ys = new double[XS.length];
        float[] gs = new float[XS.length];
        NAME.evaluate(XS, ys);
        NAME.evaluate(FS, gs);
        for (int i = 0; i < XS.length; i++) {
          put(allowed, NAME.evaluate(XS[i]));
          put(allowed, ys[i]);
          put(allowed + 1.2e-7, NAME.evaluate(FS[i]));
          put(allowed + 1.2e-7, gs[i]);
          // TeaVM rounds a float only as it is stored, so arrays equal the scalar method just at the ends.
          float one = NAME.evaluate(FS[i]);
          put(0, (one == 0 || one == 1) && gs[i] != one ? 1 : 0);
          put(1e-13, NAME.slope(XS[i]));
          put(allowed, NAME.LAST(XS[i]));
        }
      }
      """;

  private static Path folder;
  private static Path jar;
  private static String onTheJvm;

  @BeforeAll
  static void build() throws Exception {
    StringBuilder members = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < CURVES.size() * SETTINGS.size(); i++) {
      String curve = CURVES.get(i / SETTINGS.size());
      String setting = SETTINGS.get(i % SETTINGS.size());
      boolean inverts = !curve.contains("Back") && !curve.contains("steps");
      members.append(
          CURVE
              .replace("EXTRA", inverts ? "Extra.INVERSE" : "")
              .replace("LAST", inverts ? "inverse" : "evaluate")
              .replace("TEXT", curve)
              .replace("NAME", "C" + i)
              .replace("SETTING", setting));
      calls.append("runC" + i + "(" + setting.split("[ ,]", -1)[2] + ");\n");
    }
    folder = Compiler.newFolder();
    Path source =
        Compiler.write(folder, APP.replace("MEMBERS", members).replace("CALLS", calls)).get(0);
    jar = folder.resolve("app.jar");
    jdk(
        "javac",
        "--release",
        8,
        "-cp",
        Platform.ANNOTATIONS,
        "-processorpath",
        Platform.PROCESSOR,
        "-d",
        folder.resolve("classes"),
        "-s",
        folder.resolve("src"),
        source);
    jdk("jar", "cf", jar, "-C", folder.resolve("classes"), ".");
    Files.writeString(
        folder.resolve("rules.pro"),
        "-keep class p.App { public static void main(java.lang.String[]); }");
    onTheJvm = jdk("java", "-cp", jar, "p.App");
  }

  private static String jdk(String tool, Object... arguments) throws Exception {
    return Tools.jdkTool(Tools.THIS_JDK, tool, Stream.of(arguments).map(String::valueOf).toList());
  }

  @Test
  void r8() throws Exception {
    Path out = folder.resolve("r8.jar");
    Platform.R8.run(
        List.of(),
        "com.android.tools.r8.R8",
        "--release",
        "--classfile",
        "--lib",
        Tools.THIS_JDK,
        "--pg-conf",
        folder.resolve("rules.pro"),
        "--output",
        out,
        jar);
    assertThat(jdk("java", "-cp", out, "p.App")).isEqualTo(onTheJvm);
  }

  @Test
  void proGuard() throws Exception {
    Path out = folder.resolve("proguard.jar");
    Platform.PROGUARD.run(
        List.of(),
        "proguard.ProGuard",
        "@" + folder.resolve("rules.pro"),
        "-injars",
        jar,
        "-outjars",
        out,
        "-libraryjars",
        Tools.THIS_JDK + "/jmods/java.base.jmod(!**.jar;!module-info.class)");
    assertThat(jdk("java", "-cp", out, "p.App")).isEqualTo(onTheJvm);
  }

  @Test
  void gwt() throws Exception {
    Compiler.write(
        folder,
        """
        package p;
        public class Entry implements com.google.gwt.core.client.EntryPoint {
          public void onModuleLoad() { log(App.values()); }
          static native void log(String text) /*-{ console.log(text); }-*/;
        }
        """);
    Files.writeString(
        folder.resolve("src/p/Web.gwt.xml"),
        """
        <module rename-to="app">
          <inherits name="com.google.gwt.core.Core"/><source path=""/>
          <entry-point class="p.Entry"/><add-linker name="sso"/>
        </module>
        """);
    Platform.GWT.run(
        List.of(folder.resolve("src"), Platform.ANNOTATIONS),
        "com.google.gwt.dev.Compiler",
        "-strict",
        "-war",
        folder.resolve("war"),
        "p.Web");
    String page =
        """
        globalThis.window = globalThis;
        window.location = {href: '', search: ''};
        window.document = {readyState: 'complete', location, write() {}, getElementById() {}, getElementsByTagName: () => [], addEventListener() {}, removeEventListener() {}, createElement: () => ({})};
        """;
    Path script =
        Files.writeString(
            folder.resolve("gwt.js"),
            page + Files.readString(folder.resolve("war/app/app.nocache.js")));
    assertWithinThePromise(Tools.run(List.of("node", script.toString())));
  }

  @Test
  void teaVm() throws Exception {
    Path driver =
        Files.writeString(
            folder.resolve("Driver.java"),
            """
        public class Driver {
          public static void main(String[] arguments) throws Exception {
            var tool = new org.teavm.tooling.TeaVMTool();
            tool.setMainClass("p.App");
            tool.setTargetDirectory(new java.io.File(arguments[0]));
            tool.generate();
            tool.getProblemProvider().getProblems().forEach(problem -> System.out.println(problem.getText()));
          }
        }
        """);
    assertThat(Platform.TEAVM.run(List.of(jar), driver, folder)).isEmpty();
    assertWithinThePromise(
        Tools.run(
            List.of(
                "node",
                "-e",
                "require(process.argv[1]).main([])",
                folder.resolve("classes.js").toString())));
  }

  private static void assertWithinThePromise(String output) {
    List<String> expected = List.of(onTheJvm.strip().split(";", -1));
    List<String> actual = List.of(output.strip().split(";", -1));
    assertThat(actual).hasSize(expected.size());
    for (int i = 0; i < expected.size() - 1; i++) {
      double allowed = Double.parseDouble(expected.get(i).split(" ", -1)[0]);
      double jvm = Double.parseDouble(expected.get(i).split(" ", -1)[1]);
      double browser = Double.parseDouble(actual.get(i).split(" ", -1)[1]);
      if (Double.isFinite(jvm)) {
        assertWithMessage("value %s", i)
            .that(browser)
            .isWithin(allowed * Math.max(1, Math.abs(jvm)))
            .of(jvm);
      } else {
        assertWithMessage("value %s", i).that(browser).isEqualTo(jvm);
      }
    }
  }
}
