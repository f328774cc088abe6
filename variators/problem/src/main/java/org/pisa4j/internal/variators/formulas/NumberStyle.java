package org.pisa4j.internal.variators.formulas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/**
 * How a placeholder is written: a conversion of C's printf, with C's bytes in every locale, or as
 * many digits as fit a field.
 */
record NumberStyle(String flags, int width, int precision, char conversion) {
  /** CalculiX and other Fortran programs cut a longer number in silence. */
  static final int LONGEST = 20;

  private static final Pattern SYNTAX =
      Pattern.compile("%([-+ 0]{0,4})([1-9]\\d{0,2})?(?:\\.(\\d{1,2}))?([dfeEgGs])");

  private static final char FIT = '*';

  static NumberStyle fit(int width) {
    return new NumberStyle("", width, 0, FIT);
  }

  static NumberStyle parse(String text) {
    if (text.matches("fit[1-9]\\d?")) {
      return fit(Integer.parseInt(text.substring(3)));
    }
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "expected a format such as %8.3f, %12.5e, %g, %5d, %-10s or fit8, got "
              + Spelling.quote(text));
    }
    return new NumberStyle(
        parts.group(1),
        parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? 6 : Integer.parseInt(parts.group(3)),
        parts.group(4).charAt(0));
  }

  /** With no format: exact, or else with as many digits as fit. */
  static String usual(double value, boolean whole) {
    String text = whole ? Numbers.plain(value) : Numbers.exact(value);
    for (int decimals = 16; text.length() > LONGEST; decimals--) {
      text = Numbers.scientific(value, decimals).replace('e', 'E');
    }
    return text;
  }

  boolean isText() {
    return conversion == 's';
  }

  /** Not so for C's habit of a width that nothing could fit, as in %1.6e. */
  boolean isField() {
    return width > ("feE".indexOf(conversion) >= 0 ? Math.max(1, precision) : 1)
        || conversion == FIT;
  }

  String write(double value) {
    String sign = value < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    double size = Math.abs(value);
    String digits =
        switch (conversion) {
          case 'd' -> fixed(size, 0);
          case FIT -> fitted(size, width - sign.length());
          case 'f' -> fixed(size, precision);
          case 'e', 'E' -> scientific(size, precision);
          default -> general(size);
        };
    boolean zeros = flags.contains("0") && !flags.contains("-");
    String fill = "0".repeat(zeros ? Math.max(0, width - sign.length() - digits.length()) : 0);
    return pad(
        sign + fill + (Character.isUpperCase(conversion) ? digits.replace('e', 'E') : digits));
  }

  String pad(String text) {
    String blanks = " ".repeat(Math.max(0, width - text.length()));
    return flags.contains("-") ? text + blanks : blanks + text;
  }

  /** Always with a point, since Nastran takes any other number for an integer. */
  private static String fitted(double size, int room) {
    BigDecimal exact = new BigDecimal(Numbers.exact(size));
    String text = "";
    for (int digits = exact.precision(); digits > 0; digits--) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      String plain = rounded.toPlainString() + (rounded.scale() > 0 ? "" : ".");
      String figures = rounded.unscaledValue().toString();
      text =
          figures.charAt(0)
              + "."
              + figures.substring(1)
              + "E"
              + (rounded.precision() - rounded.scale() - 1);
      String roomy = plain.endsWith(".") ? plain + "0" : plain;
      for (String form : List.of(roomy, plain, plain.replaceFirst("^0(?=\\.\\d)", ""), text)) {
        if (form.length() <= room) {
          return form;
        }
      }
    }
    return text;
  }

  private static String fixed(double size, int decimals) {
    return new BigDecimal(size).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String scientific(double size, int decimals) {
    return Numbers.scientific(size, decimals).replace(".e", "e");
  }

  private String general(double size) {
    int digits = Math.max(1, precision);
    String scientific = scientific(size, digits - 1);
    int exponent = Integer.parseInt(scientific.substring(scientific.indexOf('e') + 1));
    String text =
        exponent < -4 || exponent >= digits ? scientific : fixed(size, digits - 1 - exponent);
    return text.contains(".") ? text.replaceFirst("\\.?0*(e|$)", "$1") : text;
  }
}
