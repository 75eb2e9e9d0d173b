package dev.autoease.processor.read.declaration;

import dev.autoease.processor.curve.request.Stamp;

/**
 * Tells one constant from all others.
 *
 * @param occurrence how many of the owner's annotated constants before it have the same name. KSP
 *     shows a property that is declared twice, and an enum's entry may share its name with a
 *     property of the companion.
 */
public record ConstantRef(TypeRef owner, String name, int occurrence) {
  /** Stands for the owner as a whole. No constant has this name, since it is a keyword. */
  public static ConstantRef wholeOf(TypeRef owner) {
    return new ConstantRef(owner, Stamp.WHOLE_ENUM, 0);
  }

  public boolean isWhole() {
    return name.equals(Stamp.WHOLE_ENUM);
  }

  /** Returns the constant's name after those of its types. */
  public String path() {
    return owner.path(".") + "." + name;
  }

  /** Returns what a message calls it: its path, or the owner's if it stands for that. */
  public String label() {
    return isWhole() ? owner.path(".") : path();
  }
}
