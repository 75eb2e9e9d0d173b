package dev.autoease.processor.pipeline;

import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.write.SourceText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Hands each class to the compiler, unless a class of that name must stay or is there already. */
final class SourceWriter {
  private final Host host;
  private final NameRegistry names;
  private final Set<TypeRef> written = new HashSet<>();

  SourceWriter(Host host, NameRegistry names) {
    this.host = host;
    this.names = names;
  }

  boolean hasWritten(TypeRef name) {
    return written.contains(name);
  }

  Optional<Problem> write(ConstantRef origin, TypeRef name, SourceText source) {
    if (!name.isWritable(host.language()::canWritePackage)
        || names.taken(name).isPresent()
        || !written.add(name)) {
      return Optional.empty();
    }

    if (names.isSource(name)) {
      boolean current =
          host.find(name).flatMap(Host.Existing::stamp).equals(Optional.of(source.stamp()));
      return current
          ? Optional.empty()
          : Optional.of(Problem.of(Message.STALE_SOURCE, name.path("")));
    }
    return Failsafe.get(origin.label(), () -> hand(origin, name, source), Optional::of);
  }

  private Optional<Problem> hand(ConstantRef origin, TypeRef name, SourceText source) {
    try {
      host.writeSource(origin.owner(), name.name(), source);
      return Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.of(Problem.of(Message.CANNOT_WRITE, name.path(""), e.getMessage()));
    }
  }
}
