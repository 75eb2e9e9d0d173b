/** The annotations of AutoEase. They are needed only to compile: use {@code requires static}. */
module dev.autoease {
  exports dev.autoease;
}
