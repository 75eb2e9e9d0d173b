package dev.autoease.processor.write;

import dev.autoease.processor.curve.request.RequestedEnumClass;
import dev.autoease.processor.write.model.CurveClass;
import java.util.List;

/** A language that classes are written in. */
public interface Language {

  /**
   * What a file needs to know beside its class.
   *
   * @param origin what the class's stamp names
   * @param importsLibrary whether the package has a type that hides one of {@link #libraryTypes}
   */
  record Context(String origin, boolean importsLibrary) {}

  /** Returns the types that generated code imports only if the package hides them. */
  List<String> libraryTypes();

  boolean canWritePackage(String name);

  SourceText curveClass(CurveClass curve, Context context);

  SourceText enumClass(RequestedEnumClass requested, Context context);
}
