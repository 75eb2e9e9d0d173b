package dev.autoease.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * The class that picks a curve by enum constant.
 *
 * @param nameable whether other classes of the package can name the enum
 * @param deprecated whether the enum or one of its constants is
 */
public record EnumTarget(
    ClassName name,
    boolean isPublic,
    ClassName enumType,
    boolean nameable,
    boolean deprecated,
    List<Case> cases) {

  /** A constant and its class. */
  public record Case(String constant, int ordinal, ClassName curve) {}
}
