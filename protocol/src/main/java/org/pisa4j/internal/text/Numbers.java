package org.pisa4j.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
  /** Fortran drops the letter before an exponent of three digits: {@code 0.15-103}. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("^([+-]?\\d*+\\.\\d++)([+-]\\d{3})\\z");

  private Numbers() {}

  /**
   * The shortest text that reads back as the same double. {@code Double.toString} would do, but is
   * slow, and its digits changed in Java 19.
   */
  public static String exact(double value) {
    return NumberOutput.toString(value, true);
  }

  /** As {@link #exact}, but a whole number has no ".0". */
  public static String plain(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : exact(value);
  }

  /** Rounded to some significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    BigDecimal rounded = significant(value, digits).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e12 ? rounded.toPlainString() : plain(rounded.doubleValue());
  }

  /** The bytes of C's {@code %.Ne}. Java's own rounds twice, and so differs now and then. */
  public static String scientific(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = significant(Math.abs(value), decimals + 1);
    int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    String digits = (rounded.unscaledValue() + "0".repeat(decimals)).substring(0, decimals + 1);
    return (Math.copySign(1, value) < 0 ? "-" : "")
        + digits.charAt(0)
        + "."
        + digits.substring(1)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static BigDecimal significant(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  /** A number as C, Fortran, Python or Java prints it, {@code nan} and {@code inf} included. */
  public static OptionalDouble parse(String word) {
    if (word.isEmpty() || word.charAt(0) <= ' ') {
      return OptionalDouble.empty();
    }
    char last = word.charAt(word.length() - 1);
    // Java would also take "1d" and "1f", which nobody means as numbers.
    if (last != '.' && (last < '0' || last > '9')) {
      return notFinite(word.toLowerCase(Locale.ROOT));
    }
    boolean hexadecimal = word.indexOf('x') >= 0 || word.indexOf('X') >= 0;
    String text = hexadecimal ? word : word.replace('D', 'E').replace('d', 'E');
    try {
      return OptionalDouble.of(JavaDoubleParser.parseDouble(text.replace('\u2212', '-')));
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Also with a bare exponent, which only a program means: from a person, 0.5-100 is a range. */
  public static OptionalDouble parseOutput(String word) {
    OptionalDouble value = parse(word);
    return value.isPresent() ? value : parse(BARE_EXPONENT.matcher(word).replaceFirst("$1E$2"));
  }

  private static OptionalDouble notFinite(String word) {
    return switch (word) {
      case "nan", "+nan", "-nan", "-nan(ind)" -> OptionalDouble.of(Double.NaN);
      case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
      default -> OptionalDouble.empty();
    };
  }

  public static OptionalDouble parseFinite(String word) {
    OptionalDouble value = parse(word);
    return value.isPresent() && Double.isFinite(value.getAsDouble())
        ? value
        : OptionalDouble.empty();
  }

  /** Digits with an optional sign. Not "25.000", which is 25 to some and 25000 to others. */
  public static OptionalLong parseWhole(String word) {
    try {
      return OptionalLong.of(Long.parseLong(word));
    } catch (NumberFormatException e) {
      return OptionalLong.empty();
    }
  }
}
