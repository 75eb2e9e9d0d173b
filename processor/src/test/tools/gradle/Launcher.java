package dev.autoease.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Set;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.cli.CommandLineParser;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.GradleApiSpecProvider;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.initialization.layout.BuildLayoutFactory;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.launcher.cli.converter.BuildLayoutConverter;
import org.gradle.launcher.cli.converter.InitialPropertiesConverter;
import org.gradle.launcher.cli.converter.LayoutToPropertiesConverter;
import org.gradle.launcher.cli.converter.StartParameterConverter;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * The main method that Gradle's API jar lacks. Each line of input is a command line, with tabs
 * between its words. All run in this JVM, as in a daemon, and the output of each ends in a line
 * {@code @@ passed} or {@code @@ failed}.
 */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] none) throws IOException {
    // A build redirects these two.
    PrintStream out = System.out;
    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    NativeServices.initializeOnDaemon(
        new File(System.getProperty("gradle.user.home")),
        NativeServices.NativeServicesMode.ENABLED);
    var logging = LoggingServiceRegistry.newCommandLineProcessLogging();
    var console = logging.getFactory(LoggingManagerInternal.class).create();
    console.attachProcessConsole(ConsoleOutput.Plain);
    console.start();
    try (var process =
        new BuildProcessState(
            true, AgentStatus.disabled(), ClassPath.EMPTY, logging, NativeServices.getInstance())) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        boolean passed = build(process.getServices().get(BuildExecutor.class), line.split("\t"));
        console.flush();
        out.println(passed ? "\n@@ passed" : "\n@@ failed");
      }
    }
  }

  private static boolean build(BuildExecutor executor, String[] words) {
    var parser = new CommandLineParser();
    var initial = new InitialPropertiesConverter();
    var layout = new BuildLayoutConverter();
    var start = new StartParameterConverter();
    initial.configure(parser);
    layout.configure(parser);
    start.configure(parser);
    var line = parser.allowUnknownOptions().allowMixedSubcommandsAndOptions().parse(words);

    File here = new File("").getAbsoluteFile();
    var initialProperties = initial.convert(line);
    var folders = layout.convert(initialProperties, line, here);
    var properties =
        new LayoutToPropertiesConverter(new BuildLayoutFactory())
            .convert(initialProperties, folders);
    var build = start.convert(line, folders, properties, new StartParameterInternal());
    return !executor
        .execute(
            new ExecuteBuildAction(build),
            new DefaultBuildActionParameters(
                System.getProperties(),
                System.getenv(),
                here,
                build.getLogLevel(),
                false,
                ClassPath.EMPTY),
            new DefaultBuildRequestContext(
                new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                new DefaultBuildCancellationToken(),
                new NoOpBuildEventConsumer()))
        .hasFailure();
  }

  /** As in a distribution, plugins run on Gradle's own Kotlin library. */
  public static final class KotlinForPlugins extends GradleApiSpecProvider.SpecAdapter
      implements GradleApiSpecProvider {
    @Override
    public Spec get() {
      return this;
    }

    @Override
    public Set<String> getExportedPackages() {
      return Set.of("kotlin");
    }
  }
}
