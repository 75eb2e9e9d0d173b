package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Problem;
import java.io.IOException;
import java.util.Optional;

/** What the pipeline needs of a compiler. */
public interface Host {
  /** A type that the compiler knows already, and whether it is one of ours. */
  record Existing(boolean generated) {}

  Optional<Existing> find(TypeRef type);

  void writeSource(TypeRef owner, ClassName name, String text) throws IOException;

  /** Writes a page for the owner's package, somewhere that no build puts in a jar. */
  void writePage(TypeRef owner, String fileName, String text) throws IOException;

  /** Takes a problem on a constant, or on its owner if {@code constant} is empty. */
  void report(TypeRef owner, String constant, Problem problem);
}
