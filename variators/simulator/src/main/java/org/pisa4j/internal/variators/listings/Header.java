package org.pisa4j.internal.variators.listings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.listings.Cells.Cell;

/** A line that holds a column's name, and which cells of a row stand under that name. */
final class Header {
  private static final List<Character> DELIMITERS = List.of(';', ',', '|', '\t', Cells.BLANKS);
  private static final Pattern COMMENT = Pattern.compile("^\\s*+[#%]++");

  /** Places are compared pair by pair, which suits a printed page. */
  private static final int MOST_PLACED = 200;

  private static final int CLOSE = 5;

  /** The cells from one index to another that spell the name. */
  private record Match(int first, int last) {}

  private final char delimiter;
  private final Cells words;
  private final List<Match> matches;
  private final boolean commented;

  /** Each word, with a unit in brackets that follows it. */
  private final List<Cell> units;

  /** The runs of words with one blank between them. */
  private final List<Cell> groups;

  private Header(char delimiter, Cells words, List<Match> found, boolean commented) {
    this.delimiter = delimiter;
    this.words = words;
    this.commented = commented;
    units = joined((left, right) -> left.distance(right) == 1 && isBracketed(right.text()));
    groups = joined((left, right) -> left.distance(right) == 1);
    // Beside "Norm. Phase", the name "Phase" means the heading that is no more than that.
    List<Match> whole = found.size() < 2 ? found : found.stream().filter(this::isWhole).toList();
    matches = whole.isEmpty() ? found : whole;
  }

  private boolean isWhole(Match match) {
    Cell span = span(match);
    return groups.stream()
        .anyMatch(group -> group.start() == span.start() && group.end() == span.end());
  }

  private static boolean isBracketed(String word) {
    return (word.startsWith("(") && word.endsWith(")"))
        || (word.startsWith("[") && word.endsWith("]"));
  }

  private List<Cell> joined(BiPredicate<Cell, Cell> together) {
    List<Cell> joined = new ArrayList<>();
    for (Cell word : words.all()) {
      int last = joined.size() - 1;
      if (last >= 0 && words.size() <= MOST_PLACED && together.test(joined.get(last), word)) {
        joined.set(last, new Cell("", joined.get(last).start(), word.end(), false));
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  /** Null if the line lacks the name, whose first words may stand in the line above. */
  static @Nullable Header of(String line, String above, String name) {
    String bare = COMMENT.matcher(line).replaceFirst(mark -> " ".repeat(mark.end()));
    for (char delimiter : DELIMITERS) {
      if (delimiter != Cells.BLANKS && bare.indexOf(delimiter) < 0) {
        continue;
      }
      Cells words = Cells.of(delimiter == Cells.BLANKS ? bare : bare.stripLeading(), delimiter);
      for (boolean anyCase : new boolean[] {false, true}) {
        List<Match> found = find(words, name, anyCase);
        if (found.isEmpty() && delimiter == Cells.BLANKS) {
          found = stacked(words, above, name, anyCase);
        }
        if (!found.isEmpty()) {
          return new Header(delimiter, words, found, !bare.equals(line));
        }
      }
    }
    return null;
  }

  private static List<Match> find(Cells words, String name, boolean anyCase) {
    List<Match> found = new ArrayList<>();
    for (int first = 0; first < words.size() && found.size() < MOST_PLACED; first++) {
      Cell span = words.get(first);
      int last = first;
      while (span.text().length() < name.length()
          && name.regionMatches(true, 0, span.text(), 0, span.text().length())
          && last + 1 < words.size()
          && span.distance(words.get(last + 1)) == 1) {
        span = span.through(words.get(++last));
      }
      if (anyCase ? span.text().equalsIgnoreCase(name) : span.text().equals(name)) {
        found.add(new Match(first, last));
      }
    }
    return found;
  }

  private static List<Match> stacked(Cells words, String above, String name, boolean anyCase) {
    List<Match> found = new ArrayList<>();
    for (int cut = name.indexOf(' '); cut > 0; cut = name.indexOf(' ', cut + 1)) {
      Cells upper = Cells.of(above, Cells.BLANKS);
      for (Match top : find(upper, name.substring(0, cut), anyCase)) {
        find(words, name.substring(cut + 1), anyCase).stream()
            .filter(low -> span(words, low).distance(span(upper, top)) < 0)
            .forEach(found::add);
      }
    }
    return found;
  }

  private Cell span(Match match) {
    return span(words, match);
  }

  private static Cell span(Cells words, Match match) {
    return words.all().subList(match.first(), match.last() + 1).stream()
        .reduce(Cell::through)
        .orElseThrow();
  }

  Cells cut(String line) {
    return Cells.of(line, delimiter == '\t' && line.indexOf('\t') < 0 ? Cells.BLANKS : delimiter);
  }

  char delimiter() {
    return delimiter;
  }

  Cells words() {
    return words;
  }

  /** Whether it is laid out as no sentence is. */
  boolean isTabular() {
    return words.numbers() == 0
        && (delimiter == Cells.BLANKS
            ? (commented || groups.size() > 1)
                && words.line().indexOf('=') < 0
                && words.line().indexOf(':') < 0
            : delimiter != ',' || !words.line().contains(", "));
  }

  /** How many headings another line has too. */
  long shared(Cells other) {
    return other.all().stream()
        .limit(MOST_PLACED)
        .filter(cell -> words.all().stream().anyMatch(word -> word.text().equals(cell.text())))
        .filter(cell -> !cell.text().isEmpty())
        .count();
  }

  boolean repeats(Header other) {
    return words.all().stream()
        .map(Cell::text)
        .toList()
        .equals(other.words.all().stream().map(Cell::text).toList());
  }

  /**
   * The indices of the cells under the name, which may head several columns. They are counted, or
   * else found by their places. None if neither tells.
   */
  List<Integer> columns(Cells row) {
    List<Integer> columns = new ArrayList<>();
    for (Match match : matches) {
      int column =
          row.size() == words.size() && match.first() == match.last()
              ? match.first()
              : delimiter == Cells.BLANKS && words.numbers() == 0 && words.size() <= MOST_PLACED
                  ? uneven(span(match), row)
                  : -1;
      if (column < 0) {
        return List.of();
      }
      columns.add(column);
    }
    return columns;
  }

  private int uneven(Cell name, Cells row) {
    if (row.vectors()) {
      List<Cell> outer = row.all().stream().filter(cell -> !cell.inner()).toList();
      int index = outer.size() == units.size() ? within(name, units) : -1;
      int column = index < 0 ? -1 : row.all().indexOf(outer.get(index));
      return column + 1 < row.size() && row.get(column + 1).inner() ? -1 : column;
    }
    int counted = row.size() == units.size() ? within(name, units) : -1;
    if (counted >= 0 || !isTabular()) {
      return counted;
    }
    counted = row.size() == groups.size() ? within(name, groups) : -1;
    if (!linesUp(row)) {
      return counted;
    }
    int placed = placed(name, row);
    return counted < 0 || placed == counted ? placed : -1;
  }

  private static int within(Cell name, List<Cell> headings) {
    for (int i = 0; i < headings.size(); i++) {
      if (headings.get(i).start() <= name.start() && name.end() <= headings.get(i).end()) {
        return i;
      }
    }
    return -1;
  }

  /** Whether no cell reaches under two headings, and no word stands over two cells. */
  private boolean linesUp(Cells row) {
    return row.hasPlaces()
        && words.hasPlaces()
        && groups.size() > 1
        && row.size() <= MOST_PLACED
        && row.line().contains("  ")
        && row.all().stream().allMatch(cell -> overlapping(cell, groups).size() < 2)
        && units.stream().allMatch(word -> overlapping(word, row.all()).size() < 2);
  }

  private static List<Cell> overlapping(Cell cell, List<Cell> others) {
    return others.stream().filter(other -> cell.distance(other) < 0).toList();
  }

  /**
   * The one cell under the name, or nearer to it than to any other word. A heading that is centred
   * over two columns has no such cell.
   */
  private int placed(Cell name, Cells row) {
    Cell heading = overlapping(name, units).stream().reduce(Cell::through).orElse(name);
    List<Cell> others = units.stream().filter(word -> word.distance(heading) >= 0).toList();
    int reach = overlapping(heading, row.all()).isEmpty() ? Integer.MAX_VALUE : CLOSE;
    List<Cell> under =
        row.all().stream()
            .filter(
                cell ->
                    cell.distance(heading) < 0
                        || (cell.distance(heading) < reach
                            && (reach > CLOSE || !cell.equals(row.get(0)))
                            && others.stream()
                                .allMatch(word -> cell.distance(word) > cell.distance(heading))))
            .toList();
    return under.size() == 1 ? row.all().indexOf(under.get(0)) : -1;
  }
}
