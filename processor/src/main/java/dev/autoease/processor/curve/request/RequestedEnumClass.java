package dev.autoease.processor.curve.request;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class that picks a curve by enum constant.
 *
 * @param enumType absent if other Java classes of the package cannot name the enum
 */
public record RequestedEnumClass(
    ClassName name,
    boolean isPublic,
    String enumName,
    @Nullable ClassName enumType,
    EnumType declared,
    List<Case> cases) {

  /** A constant and its class. */
  public record Case(String constant, int ordinal, ClassName curve) {}

  /** Whether the class tells the constants by their ordinals, and not by their names. */
  public boolean byOrdinal() {
    return enumType != null && !declared.expected();
  }

  /** Returns a parameter's name, changed if it would hide a curve's class. */
  public String parameter(String wanted) {
    return cases.stream().anyMatch(each -> each.curve().simpleName().equals(wanted))
        ? parameter(wanted + "_")
        : wanted;
  }
}
