package org.gradle;

import java.io.IOException;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;

/** The filer of a Gradle whose insides have changed. It counts the origins of each file. */
public record UnknownFiler(Filer delegate, List<Integer> originCounts) implements Filer {
  @Override
  public JavaFileObject createSourceFile(CharSequence name, Element... origins) throws IOException {
    originCounts.add(origins.length);
    return delegate.createSourceFile(name, origins);
  }

  @Override
  public JavaFileObject createClassFile(CharSequence name, Element... origins) throws IOException {
    return delegate.createClassFile(name, origins);
  }

  @Override
  public FileObject createResource(
      Location location, CharSequence folder, CharSequence name, Element... origins)
      throws IOException {
    return delegate.createResource(location, folder, name, origins);
  }

  @Override
  public FileObject getResource(Location location, CharSequence folder, CharSequence name)
      throws IOException {
    return delegate.getResource(location, folder, name);
  }
}
