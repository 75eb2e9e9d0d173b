package dev.autoease.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One JVM that runs Gradle builds, offline. Its {@code mavenLocal()} holds the packaged jars, and
 * every other repository is Maven's local one, which {@link Platform} fills.
 */
public final class GradleDaemon implements AutoCloseable {
  /** How a build ended. */
  public record Result(boolean passed, String log) {}

  private final Process process;
  private final BufferedReader output;
  private final Writer input;

  public GradleDaemon() throws IOException, InterruptedException {
    Path folder = Compiler.newFolder();
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.THIS_JDK.resolve("bin").resolve("java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms1g",
                "-Xmx4g",
                "-Dgradle.user.home=" + writeHome(folder.resolve("home")),
                "-Dmaven.repo.local=" + installJars(folder.resolve("repository"))));
    Stream.of(
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.base/java.net",
            "java.base/java.nio.charset",
            "java.base/java.util",
            "java.base/java.util.concurrent.atomic",
            "java.prefs/java.util.prefs",
            "jdk.compiler/com.sun.tools.javac.api",
            "jdk.compiler/com.sun.tools.javac.util")
        .forEach(name -> command.add("--add-opens=" + name + "=ALL-UNNAMED"));
    command.addAll(List.of("-cp", GradleInstallation.in(folder), "dev.autoease.gradle.Launcher"));
    process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    output = process.inputReader(UTF_8);
    input = process.outputWriter(UTF_8);
  }

  private static Path writeHome(Path home) throws IOException {
    Files.writeString(
        Files.createDirectories(home).resolve("init.gradle"),
        """
        def central = '%s'
        beforeSettings { it.pluginManagement.repositories.maven { url = central } }
        allprojects {
          repositories.withType(MavenArtifactRepository).configureEach { repository ->
            if (repository.url.scheme != 'file') repository.url = central
          }
        }
        """
            .formatted(Path.of(System.getProperty("maven.repo.local")).toUri()));
    Files.writeString(
        home.resolve("gradle.properties"),
        """
        org.gradle.java.installations.auto-download=false
        org.gradle.java.installations.auto-detect=false
        org.gradle.workers.max=1
        kotlin.compiler.execution.strategy=in-process
        kotlin.native.toolchain.enabled=false
        kotlin.internal.collectFUSMetrics=false
        kotlin.suppressGradlePluginWarnings=DeprecatedGradleVersionWarning
        kotlin.user.home=%s
        enable_kotlin_performance_profile=false
        """
            .formatted(home.resolve("kotlin").toString().replace('\\', '/')));
    return home;
  }

  private static Path installJars(Path repository) throws IOException {
    String version = System.getProperty("project.version");
    for (Map.Entry<String, String> jar :
        Map.of(
                "autoease-annotations", Platform.ANNOTATIONS,
                "autoease-processor", Platform.PROCESSOR)
            .entrySet()) {
      Path folder =
          Files.createDirectories(
              repository.resolve(Path.of("dev", "autoease", jar.getKey(), version)));
      String name = jar.getKey() + "-" + version;
      Files.copy(Path.of(jar.getValue()), folder.resolve(name + ".jar"));
      Files.writeString(
          folder.resolve(name + ".pom"),
          """
          <project>
            <modelVersion>4.0.0</modelVersion>
            <groupId>dev.autoease</groupId>
            <artifactId>%s</artifactId>
            <version>%s</version>
          </project>
          """
              .formatted(jar.getKey(), version));
    }
    return repository;
  }

  public Result run(Path project, String... words) throws IOException {
    input.write(
        "--offline\t--no-watch-fs\t-p\t" + project + "\t" + String.join("\t", words) + "\n");
    input.flush();
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            this::close, CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES));
    StringBuilder log = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith("@@ ")) {
        watchdog.cancel(false);
        return new Result(line.equals("@@ passed"), log.toString());
      }
      log.append(line).append('\n');
    }
    throw new AssertionError("Gradle died or hung: " + log);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
