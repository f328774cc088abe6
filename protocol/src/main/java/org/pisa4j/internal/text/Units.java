package org.pisa4j.internal.text;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units as people write them in tables. They are only compared, and never converted. */
public final class Units {
  private static final Pattern IN_HEADING =
      Pattern.compile("(?s)(.*\\S)\\s*(?:\\(([^()]*)\\)|\\[([^\\[\\]]*)])");
  private static final Pattern IN_CELL =
      Pattern.compile("(.*?\\d\\.?)\\h*+((?![eEdD][-+]?\\d)[^-+.,\\d\\h].*)");

  private Units() {}

  /** "conc" of "conc (M)" or "conc [M]". */
  public static String withoutUnit(String heading) {
    Matcher parts = IN_HEADING.matcher(heading.strip());
    return parts.matches() ? parts.group(1) : heading;
  }

  /** "M" of those; "" where a heading has none. */
  public static String ofHeading(String heading) {
    Matcher parts = IN_HEADING.matcher(heading.strip());
    String unit =
        parts.matches() ? Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip() : "";
    return unit.equals("-") ? "" : unit;
  }

  /** A cell without the unit after its number, if it is that unit. */
  public static String withoutUnit(String cell, String unit) {
    Matcher parts = IN_CELL.matcher(cell);
    return parts.matches() && areAlike(parts.group(2), unit) ? parts.group(1) : cell;
  }

  /** Letter case counts, as in mM and MM; the ways to write a power or a degree do not. */
  public static boolean areAlike(String one, String other) {
    return plain(one).equals(plain(other));
  }

  private static String plain(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC)
        .replaceAll("[\\h^°]|deg(?=\\h?[CF]$)", "");
  }
}
