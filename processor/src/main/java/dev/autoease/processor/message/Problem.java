package dev.autoease.processor.message;

/**
 * An error on a constant. It holds no element, so that it can wait for a later round.
 *
 * @param member the annotation's member at fault, or empty for the annotation as a whole
 * @param index the position in that member's array, or −1 for all of it
 */
public record Problem(String text, String member, int index) {
  public static Problem of(Message message, Object... arguments) {
    return new Problem(message.format(arguments), "", -1);
  }

  public Problem at(String faultyMember) {
    return at(faultyMember, -1);
  }

  public Problem at(String faultyMember, int faultyIndex) {
    return new Problem(text, faultyMember, faultyIndex);
  }
}
