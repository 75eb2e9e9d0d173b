package dev.autoease.processor.read.declaration;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in a declaration.
 *
 * @param member the annotation's member at fault, or empty for the annotation as a whole
 * @param index the position in that member's array, or −1 for all of it
 */
public record Problem(Message message, String text, String member, int index) {
  public static Problem of(Message message, @Nullable Object... arguments) {
    return new Problem(message, message.format(arguments), "", -1);
  }

  /** Returns the text for a message that may have no line. */
  public String naming(String constant) {
    return text + " (" + constant + ")";
  }

  public Problem at(String faultyMember) {
    return at(faultyMember, -1);
  }

  public Problem at(String faultyMember, int faultyIndex) {
    return new Problem(message, text, faultyMember, faultyIndex);
  }
}
