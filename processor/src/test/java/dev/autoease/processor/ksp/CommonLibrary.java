package dev.autoease.processor.ksp;

import dev.autoease.processor.testing.Compiler;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The common part of a Multiplatform library, which its jar has as a folder. */
final class CommonLibrary {
  static final Path STDLIB =
      in(
          Stream.of(Compiler.CLASS_PATH.split(File.pathSeparator, -1))
              .filter(jar -> jar.matches(".*kotlin-stdlib-.*-all.jar"))
              .findFirst()
              .orElseThrow());

  private CommonLibrary() {}

  static Path in(String jar) {
    Path folder = Compiler.newFolder();
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar));
        Stream<Path> files = Files.walk(zip.getPath("commonMain"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.toString()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder.resolve("commonMain");
  }
}
