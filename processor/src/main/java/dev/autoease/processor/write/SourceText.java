package dev.autoease.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoease.processor.curve.request.Stamp;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A class as a source file. */
public record SourceText(String text, Stamp stamp) {
  private static final int CHECKSUM_BYTES = 8;
  private static final String BLANK = "?".repeat(2 * CHECKSUM_BYTES);

  /** Returns the stamp's text for a source whose checksum is still to be taken. */
  public static String blankStamp(String origin) {
    return new Stamp(origin, BLANK).text();
  }

  /** Fills in the checksum of a source that has the {@link #blankStamp}. */
  public static SourceText stamped(String text, String origin) {
    String checksum = checksum(text);
    return new SourceText(text.replace(BLANK, checksum), new Stamp(origin, checksum));
  }

  private static String checksum(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, CHECKSUM_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
