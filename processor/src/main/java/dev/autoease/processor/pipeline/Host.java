package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.request.Stamp;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.SourceText;
import dev.autoease.processor.write.java.JavaLanguage;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** What the pipeline needs of a compiler. */
public interface Host {
  /**
   * A type that the compiler knows already.
   *
   * @param generated whether it is one of ours
   * @param stamp absent if it is not, or if it has the marker annotation of the first release
   * @param css its curve, if it is one of ours and the compiler shows a constant's value
   */
  record Existing(
      boolean generated, Optional<Stamp> stamp, Optional<String> css, Set<String> fields) {}

  /** A problem that a front end holds back until it is safe to print. */
  record Report(ConstantRef place, Problem problem) {}

  /** Returns what the compiler takes its classes in. */
  default Language language() {
    return new JavaLanguage();
  }

  Optional<Existing> find(TypeRef type);

  void writeSource(TypeRef owner, ClassName name, SourceText source) throws IOException;

  /** Writes a page for the owner's package, somewhere that no build puts in a jar. */
  void writePage(TypeRef owner, String fileName, String text) throws IOException;

  void report(ConstantRef place, Problem problem);
}
