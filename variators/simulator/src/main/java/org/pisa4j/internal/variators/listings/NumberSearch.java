package org.pisa4j.internal.variators.listings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Spelling;

/**
 * The number that the last occurrence of some text names. Where another could be meant, it takes
 * none. Lines are only judged at the end, since the text may occur millions of times.
 */
final class NumberSearch implements Search {
  /** For a hint, which is not worth slowing a long listing, and for the lines that are kept. */
  private static final int MOST_CHARS = 1 << 20;

  private static final int MOST_LINES = 1000;

  /** How far from the text or its number other words count. */
  private static final int NEAR = 200;

  private static final String THEN_A_VALUE = "(?=\\s*+[=:]|[\\s,;|]++[-+]?\\.?\\d)";

  private static final String NO_VECTOR = "(?![-+\\d]{0,20}+\\.[-+.\\deE, ]{0,99}+[)\\]] ++[^=:])";

  /** Text whose digits are no value. */
  private static final Pattern NAME =
      Pattern.compile(
          String.join(
              "|",
              "[\\p{L}_][^\\s=:,;|]{0,99}+(?=\\s*+=)", // v(7)/v(8)=
              "[\\p{L}_][\\p{L}\\w]*+(?:[-./^#]\\w++(?!\\.\\d)){0,9}", // S11, CO-2, m^2
              "(?<![=:]\\s{0,20})[(\\[]"
                  + NO_VECTOR
                  + "[^=:)\\]]{0,99}+[)\\]]++"
                  + THEN_A_VALUE, // [1/s]
              "(?<=[\\p{L}\\w])-?\\d\\w*+" + THEN_A_VALUE, // The rest of a name that the text cuts
              "\\d++(?:(?:-\\d++){1,9}|(?:\\.\\d++){2,9}(?![eEdD])|(?:st|nd|rd|th|D)\\b)", // 55-2004
              "#\\d++(?![.\\d])" + THEN_A_VALUE,
              "\\.{2,}+"));

  /** Between the text and a number that is surely a value: no word, or one that announces it. */
  private static final Pattern ANNOUNCES =
      Pattern.compile(
          "(?s)(?:\\P{L}|\\[[^]]*+]|\\([^)]*+\\))*+|\\s*+\\S*\\(|.*(?:[=:,;|\\t>]|\\.\\.|\\b(?i:is|was|are))\\P{L}*+");

  /** Something else has taken the value's place, as in "a = none, b = 2" or "a: none at 2". */
  private static final Pattern DISPLACED =
      Pattern.compile(
          "([=:])\\s*+(?!\\w*+\\()(?:[^\\s=:,;]*+[,;]|[^\\s=:]++\\s++[^\\s=:])[^=:]*+\\1"
              + "|[=:]\\s*+\\S++(?: [\\w']++)* (?:at|after|in|on|for|line|code|step) $");

  /** After a number that names another, as in "mode 1: 25.3". */
  private static final Pattern NAMES_ANOTHER = Pattern.compile("\\w*+\\s*+[=:]\\s*+[-+]?\\.?\\d");

  /** After a whole number that may be part of a name, as in "Zone 1 Temperature,21.5". */
  private static final Pattern NAME_GOES_ON =
      Pattern.compile("(?: [^\\s\\d,;=:]++){1,3}(?:\\s*+[=:]\\s*+|[,;])[-+]?\\.?\\d");

  /** Before a number that says where or when, and not how much. */
  private static final Pattern PREPOSITION =
      Pattern.compile("(?i)@|\\b(?:at|for|in|on|of|with|from|to|after|by|when|under|near)\\b");

  /** A name whose value is a word, as in "rise = none". */
  private static final Pattern WORD_FOR_VALUE =
      Pattern.compile("\\s*+[=:]\\s*+[^\\s=(\\[].*(?<![=:])");

  /** LTspice's "when" prints the condition as if it were the value. */
  private static final Pattern CONDITION = Pattern.compile("\\s++AT [-+.\\d]\\S*+\\s*+");

  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?\\d++(?:,\\d|['_\u2019\u00a0\u2009\u202f]\\d{3}|(?: \\d{3})*? 0\\d\\d\\b|/\\d)"
              + "|[-+]?\\d{1,3}(?: \\d{3})+(?:\\.\\d++)? \\p{L}");

  /** XFOIL's "1.5 e 6", old Fortran's "1.5E 06", and "1.5 x 10^6". */
  private static final Pattern EXPONENT =
      Pattern.compile(
          "(?:(?<=\\.\\d{0,30}) ?[eED] ?| ?[x*\u00d7\u00b7] ?10(?:\\^|\\*\\*))"
              + "[({]?([-+]? ?\\d{1,3})(?![\\w.])");

  /** "1.5k" beside "900" is no unit. An "m" is more often a metre. */
  private static final Pattern SPICE_FACTOR =
      Pattern.compile("(?:[kunpf\u00b5\u03bcG]|(?i:meg))(?![\\p{L}_/])|[RMK]\\d");

  private record Line(String text, long number) {
    Reading fault(String fault) {
      return Reading.missing(number, text, fault);
    }
  }

  private final Marker marker;
  private final Marker.Sightings sightings = new Marker.Sightings();

  /** From the last occurrence on. */
  private final List<Line> lines = new ArrayList<>();

  private String lookalike = "";
  private int chars;

  NumberSearch(Marker marker) {
    this.marker = marker;
  }

  @Override
  public void take(String text, long number, boolean whole) {
    if (marker.endOfLast(text) >= 0) {
      sightings.add(marker, text, number);
      lines.clear();
      lines.add(new Line(text, number));
      chars = 0;

    } else if (chars < MOST_CHARS && lines.size() < MOST_LINES) {
      chars += text.length();
      if (!lines.isEmpty()) {
        lines.add(new Line(text, number));
      } else if (lookalike.isEmpty()) {
        lookalike = marker.lookalike(text);
      }
    }
  }

  @Override
  public Reading result() {
    if (lines.isEmpty()) {
      return lookalike.isEmpty() ? marker.absent() : marker.absent(lookalike);
    }
    Reading found = read(lines);
    Optional<Reading> doubt = sightings.doubt(marker);
    if (!found.isMissing() && doubt.isPresent()) {
      Reading other = read(List.of(new Line(sightings.aloneText(), sightings.lastAlone())));
      found =
          other.isMissing() || Double.compare(other.value(), found.value()) == 0
              ? found
              : doubt.get();
    }
    return found.noting(sightings.note(marker));
  }

  private Reading read(List<Line> from) {
    Line first = from.get(0);
    int end = marker.endOfLast(first.text());
    int start = marker.start(first.text(), end);
    for (Line line : from) {
      String text = line.text();
      boolean own = line.equals(first);
      int begin = own ? end : 0;
      int at = next(text, begin);
      int stop = at < 0 ? text.length() : at;
      String gap = text.substring(Math.max(begin, stop - NEAR), stop);
      // The user's own words say nothing of this design.
      String before = own ? text.substring(Math.max(0, start - NEAR), start) + " _ " : "";
      String mark =
          own && "=:".indexOf(text.charAt(end - 1)) >= 0 ? text.substring(end - 1, end) : "";
      String rest = text.substring(stop, Math.min(text.length(), stop + NEAR));
      if (Remarks.mentionsFailure((own ? "_" : "") + mark + " " + gap)
          || Remarks.statesFailure(before + mark + gap + rest)) {
        return line.fault("says that it failed");
      }
      if (own && at < 0 && WORD_FOR_VALUE.matcher(mark + gap.stripTrailing()).matches()) {
        return line.fault("has no number for " + marker);
      }
      if (at >= 0) {
        boolean borrowed =
            own
                ? DISPLACED.matcher(mark + gap).find()
                : line.number() > first.number()
                    && gap.chars().anyMatch(Character::isLetter)
                    && !heads(from, end, line, gap);
        if (line.number() > first.number() + 1 && isCountedRow(text, from.get(1).text())) {
          return line.fault(
              "is a table's row, whose first number may only count it; give a 'column'");
        }
        return borrowed
            ? first.fault(
                "has no number for "
                    + marker
                    + ", and the next has a name of its own; if that is meant, make it 'after'")
            : value(line, at, gap, mark);
      }
    }
    return first.fault("has the last " + marker + ", and no number follows");
  }

  /** Whether the first line is a title above a named number, and no measurement left empty. */
  private static boolean heads(List<Line> from, int end, Line named, String name) {
    String title = from.get(0).text().stripTrailing();
    String rest = title.substring(Math.min(end, title.length()));
    if (title.matches(".*[^=]=")) {
      return false;
    }
    boolean setOff =
        indent(named.text()) > indent(title)
            || (Remarks.isRule(from.get(1).text()) && !from.get(1).text().isBlank());
    boolean alike = title.endsWith(":") && name.contains(":");
    return setOff || (!alike && rest.chars().noneMatch(Character::isLetter));
  }

  private static boolean isCountedRow(String text, String heading) {
    return !Remarks.isRule(heading)
        && text.matches("\\s*+\\d++\\s.*")
        && PrintedNumbers.ofRow(text, 0, new double[0]) > 1;
  }

  private static int indent(String text) {
    return text.length() - text.stripLeading().length();
  }

  /** Where the first number from an index on starts that is no part of a name, or -1. */
  private static int next(String text, int from) {
    boolean banner = text.stripLeading().startsWith("*");
    Matcher name = NAME.matcher(text).useTransparentBounds(true);
    int i = from;
    while (i < text.length()) {
      char c = text.charAt(i);
      boolean number = !(banner && c == '*') && PrintedNumbers.end(text, i) > i;
      if (!(number && Character.isLetter(c)) && name.region(i, text.length()).lookingAt()) {
        i = name.end();
      } else if (number) {
        return i;
      } else {
        i++;
      }
    }
    return -1;
  }

  private Reading value(Line line, int start, String gap, String mark) {
    String text = line.text();
    int end = PrintedNumbers.end(text, start);
    String digits = text.substring(start, end);
    int limit = Math.min(text.length(), end + NEAR);
    if (GROUPED.matcher(text).region(start, limit).lookingAt()) {
      return line.fault(
          "has a comma, slash or gap between digits, which could be one number or two; use 'pattern'");
    }
    Matcher exponent = EXPONENT.matcher(text).useTransparentBounds(true).region(end, limit);
    if (digits.matches("[-+\\d.]+") && exponent.lookingAt()) {
      digits += "e" + exponent.group(1).replace(" ", "");
      end = exponent.end();
    }
    String rest = text.substring(end, limit);
    if (SPICE_FACTOR.matcher(rest).lookingAt()) {
      return line.fault(
          "has a factor after "
              + Spelling.quote(digits)
              + ", as SPICE writes one; let the solver print plain numbers");
    }
    boolean announced =
        ANNOUNCES.matcher(gap).matches()
            || (digits.contains(".")
                && (gap.strip().equals("of")
                    || (!PREPOSITION.matcher(gap).find() && !rest.matches("\\D*[=:].*"))));
    if (((mark + gap).isBlank() && digits.matches("\\d+") && NAME_GOES_ON.matcher(rest).lookingAt())
        || NAMES_ANOTHER.matcher(rest).lookingAt()
        || (gap.matches(".*\\p{L}.*=\\s*") && CONDITION.matcher(rest).matches())
        || (!announced && next(rest.replaceFirst("^\\p{L}\\S*", ""), 0) >= 0)) {
      return line.fault(
          "could mean "
              + Spelling.quote(digits)
              + " or a later number; make 'after' longer, up to the one that you want");
    }
    return Reading.at(PrintedNumbers.value(digits, 0, digits.length()), line.number(), text);
  }
}
