package dev.autoease.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Makes a Gradle that runs out of its API jar, since Maven Central has no distribution. The jar
 * holds nearly all of Gradle's code, and {@code src/test/tools/gradle} has the rest.
 */
final class GradleInstallation {
  private static final Path SOURCES = Path.of("src", "test", "tools", "gradle");
  private static final String MODULE_SUFFIX = "-classpath.properties";

  /** Gradle looks these up by name, though the API jar does not list them. */
  private static final String UNLISTED_MODULES =
      """
      gradle-build-profile gradle-declarative-dsl-tooling-builders gradle-installation-beacon
      gradle-kotlin-dsl gradle-kotlin-dsl-provider-plugins gradle-kotlin-dsl-tooling-builders
      gradle-test-kit javax.inject ant ant-launcher asm groovy-dateutil slf4j-api jul-to-slf4j
      native-platform kryo commons-lang guava""";

  private GradleInstallation() {}

  /** Fills a folder, and returns the class path of the launcher. */
  static String in(Path folder) throws IOException, InterruptedException {
    List<String> jars =
        Stream.of(Platform.GRADLE.classPath().split(File.pathSeparator, -1))
            .filter(GradleInstallation::isInDistribution)
            .toList();
    List<String> classPath = new ArrayList<>(jars);

    Path launcher = compile("Launcher", String.join(File.pathSeparator, jars), folder);
    Files.writeString(
        Files.createDirectories(launcher.resolve("META-INF/services"))
            .resolve("org.gradle.initialization.GradleApiSpecProvider"),
        "dev.autoease.gradle.Launcher$KotlinForPlugins");
    classPath.add(launcher.toString());

    Path nothing = Files.createDirectories(folder.resolve("nothing"));
    for (String module : modules(jars.get(0))) {
      classPath.add(writeModule(folder, module, nothing));
    }
    classPath.add(
        writeModule(
            folder,
            "gradle-java-compiler-plugin",
            compile("IncrementalCompileTask", nothing.toString(), folder)));
    return String.join(File.pathSeparator, classPath);
  }

  /** Groovy brings Ant and test frameworks, whose classes would clash with the API jar's. */
  private static boolean isInDistribution(String jar) {
    return Path.of(jar).getFileName().toString().matches("(gradle|groovy|kotlin|javaparser).*jar");
  }

  private static List<String> modules(String apiJar) throws IOException {
    try (ZipFile api = new ZipFile(apiJar)) {
      return Stream.concat(
              api.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.endsWith(MODULE_SUFFIX))
                  .map(name -> name.replace(MODULE_SUFFIX, "")),
              Stream.of(UNLISTED_MODULES.split("\\s+", -1)))
          .toList();
    }
  }

  /** Maven does not compile these sources, so Error Prone checks them here. */
  private static Path compile(String name, String classPath, Path folder)
      throws IOException, InterruptedException {
    Path classes = folder.resolve(name);
    Tools.run(
        List.of(
            Tools.THIS_JDK.resolve("bin").resolve("java").toString(),
            "@../.mvn/jvm.config",
            "-XX:TieredStopAtLevel=1",
            "com.sun.tools.javac.Main",
            "-Werror",
            "-proc:none",
            "-processorpath",
            Compiler.CLASS_PATH,
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-Xplugin:ErrorProne",
            "-cp",
            classPath,
            "-d",
            classes.toString(),
            SOURCES.resolve(name + ".java").toString()));
    return classes;
  }

  private static String writeModule(Path folder, String module, Path classes) throws IOException {
    Path jar = folder.resolve(module + "-0.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      out.putNextEntry(new ZipEntry(module + MODULE_SUFFIX));
      out.write("projects=\nruntime=\n".getBytes(UTF_8));
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar.toString();
  }
}
