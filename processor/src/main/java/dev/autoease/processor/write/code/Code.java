package dev.autoease.processor.write.code;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Value;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/** Turns our own Java text, never a user's, into code blocks. */
public final class Code {
  /** Every type of {@code java.lang} that generated code names. */
  public static final List<String> JAVA_LANG =
      List.of(
          "AssertionError",
          "Double",
          "Enum",
          "Float",
          "IllegalArgumentException",
          "IndexOutOfBoundsException",
          "Math",
          "Override",
          "String",
          "SuppressWarnings",
          "System",
          "ThreadLocal");

  /** The first test spares the rest at nearly every character of a table. */
  private static final Pattern JAVA_LANG_TYPE =
      Pattern.compile("(?=[A-Z])\\b(" + String.join("|", JAVA_LANG) + ")(?=[.(])");

  private Code() {}

  /** Marks types such as {@code Math} so that a user's cannot shadow them. */
  public static CodeBlock of(String text) {
    CodeBlock.Builder code = CodeBlock.builder();
    Matcher type = JAVA_LANG_TYPE.matcher(text);
    int done = 0;
    while (type.find()) {
      code.add(
          "$L$T", text.substring(done, type.start()), ClassName.get("java.lang", type.group()));
      done = type.end();
    }
    return code.add("$L", text.substring(done)).build();
  }

  public static String literal(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
    }
    double size = Math.abs(value);
    boolean smallPowerOfTwo = size < 0x1p-10 && size == Math.scalb(1.0, Math.getExponent(size));
    // JDK 17 prints some of these with an extra digit. Error Prone compares a literal with that,
    // and
    // would warn of the right one. Hexadecimal avoids both.
    return size >= 0x1p53 || smallPowerOfTwo || (size > 0 && size < Double.MIN_NORMAL)
        ? Double.toHexString(value).replace(".0p", "p")
        : Decimals.shortest(value);
  }

  /** Returns the literal of that type that is nearest to {@code value}. */
  public static String literal(double value, Precision type) {
    return type == DOUBLE || value == 0 || value == 1
        ? literal(value)
        : floatLiteral((float) value);
  }

  /** Returns a float literal, in hexadecimal where a double's would be. */
  private static String floatLiteral(float value) {
    float size = Math.abs(value);
    boolean misprinted = size >= 0x1p24f || size < Float.MIN_NORMAL;
    return (misprinted ? Float.toHexString(value) : Decimals.shortestFloat(value)) + "f";
  }

  /** Returns {@code left − value}, or the same without a double sign or a needless 0. */
  public static String minus(String left, double value) {
    return value == 0 ? left : left + (value < 0 ? " + " : " - ") + literal(Math.abs(value));
  }

  public static String hex(long bits) {
    return "0x" + Long.toHexString(bits).toUpperCase(Locale.ROOT) + "L";
  }

  /** Returns a list with commas, in as many lines as a nested class's method needs. */
  public static String wrapped(String before, List<String> items, String after) {
    return WordUtils.wrap(before + String.join(", ", items) + after, 90, "\n    ", false);
  }

  public static String text(Value value) {
    return JavaCode.of(value).toString().replace("java.lang.", "");
  }

  public static String text(List<Statement> statements) {
    return JavaCode.of(statements).toString().replace("java.lang.", "");
  }
}
