package dev.autoease.processor.ksp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.CodeGenerator;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.KSNode;
import com.google.devtools.ksp.symbol.Origin;
import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.request.Stamp;
import dev.autoease.processor.pipeline.Host;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.SourceText;
import dev.autoease.processor.write.java.JavaLanguage;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves the pipeline from KSP. */
final class KspHost implements Host {
  private final CodeGenerator generator;
  private final KSPLogger logger;
  private final SourceFiles files;
  private final Task task;
  private final List<Report> problems = new ArrayList<>();
  private final Map<TypeRef, Path> folders = new HashMap<>();
  private final Set<String> written = new HashSet<>();
  private @Nullable Resolver resolver;
  private Map<TypeRef, OwnerSymbols> owners = Map.of();

  KspHost(CodeGenerator generator, KSPLogger logger, SourceFiles files, Task task) {
    this.task = task;
    this.files = files;
    this.generator = generator;
    this.logger = logger;
  }

  void startRound(Resolver newResolver, Map<TypeRef, OwnerSymbols> newOwners) {
    resolver = newResolver;
    owners = newOwners;
  }

  static Path generatedFile(CodeGenerator generator, String packageName, String fileName) {
    return generator.getGeneratedFile().stream()
        .map(File::toPath)
        .filter(file -> file.endsWith(Path.of(packageName.replace('.', '/'), fileName)))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public Language language() {
    return task.language();
  }

  boolean hasWritten(KSFile file) {
    return written.contains(file.getPackageName().asString() + "/" + file.getFileName());
  }

  boolean hasProblems() {
    return !problems.isEmpty();
  }

  int sourceCount() {
    return written.size();
  }

  /**
   * KSP does not show a constant's value, so no stamp is read. None is needed: KSP never has a
   * module's earlier output among its libraries, so a class from a library is always someone
   * else's.
   */
  @Override
  public Optional<Existing> find(TypeRef type) {
    KSClassDeclaration found =
        UtilsKt.getClassDeclarationByName(Objects.requireNonNull(resolver), type.qualifiedName());
    if (found == null) {
      // An alias takes a name too, and so does the class of a file's top level.
      return Optional.of(new Existing(false, Optional.empty(), Optional.empty(), Set.of()))
          .filter(unused -> files.topLevelTypes().contains(type) || owners.containsKey(type));
    }
    KSFile file = found.getContainingFile();
    Set<String> fields =
        Declarations.stream(UtilsKt.getDeclaredProperties(found))
            .map(Declarations::name)
            .collect(toSet());
    boolean isOurs =
        task.writesKotlin()
            ? file != null && hasWritten(file)
            : found.getOrigin() == Origin.JAVA && fields.contains(Stamp.FIELD);
    return Optional.of(new Existing(isOurs, Optional.empty(), Optional.empty(), fields));
  }

  @Override
  public void writeSource(TypeRef owner, ClassName name, SourceText source) throws IOException {
    // Unicode escapes make a file safe in any encoding, but kotlinc cannot read them in a Java
    // declaration. So they are taken out of a class that Kotlin code mentions.
    String unescaped =
        task.writesKotlin() ? source.text() : JavaLanguage.withUnescapedDeclarations(source.text());
    List<KSFile> users =
        unescaped.equals(source.text()) ? List.of() : files.kotlinMentioning(name.simpleName());
    String text = users.isEmpty() ? source.text() : unescaped;
    String extension = task.writesKotlin() ? "kt" : "java";
    try (OutputStream out =
        generator.createNewFile(
            files.dependencies(users), name.packageName(), name.simpleName(), extension)) {
      out.write(text.getBytes(UTF_8));
    }
    String fileName = name.simpleName() + "." + extension;
    written.add(name.packageName() + "/" + fileName);
    folders.computeIfAbsent(
        owner, key -> generatedFile(generator, name.packageName(), fileName).getParent());
  }

  /** KSP itself would make the page a resource, and so put it in the jar. */
  @Override
  public void writePage(TypeRef owner, String fileName, String text) throws IOException {
    Path folder = folders.get(owner);
    if (folder != null) {
      Files.writeString(folder.resolve(fileName), text);
    }
  }

  @Override
  public void report(ConstantRef place, Problem problem) {
    problems.add(new Report(place, problem));
  }

  void flush() {
    // A const val in an interface's companion has two classes, and so each of its problems twice.
    Set<List<Object>> said = new HashSet<>();
    for (Report report : problems) {
      ConstantRef constant = report.place();
      Object place =
          Failsafe.<Object>get(constant.label(), () -> place(constant), fault -> constant);
      if (said.add(List.of(place, report.problem()))) {
        log(report.problem(), constant.label(), place instanceof KSNode node ? node : null);
      }
    }
    problems.clear();
  }

  /** Older releases of KSP drop the place, so the text names the constant. */
  void log(Problem problem, String constant, @Nullable KSNode place) {
    String text = task.reworded(problem.naming(constant));
    if (problem.message().isWarning()) {
      logger.warn(text, place);
    } else {
      logger.error(text, place);
    }
  }

  /** A property's annotation has no location, so a problem goes on the declaration. */
  private KSNode place(ConstantRef constant) {
    OwnerSymbols owner = Objects.requireNonNull(owners.get(constant.owner()));
    KSClassDeclaration type = owner.type();
    return Stream.concat(
            owner.constants().stream(),
            Stream.ofNullable(type).flatMap(each -> Declarations.stream(each.getDeclarations())))
        .filter(each -> Declarations.name(each).equals(constant.name()))
        .skip(constant.occurrence())
        .findFirst()
        .orElse(type == null ? owner.constants().get(0) : type);
  }
}
