package org.pisa4j.internal.variators.listings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.protocol.BadInputException;

/**
 * A line, cut as a table's row.
 *
 * @param numbers how many cells hold a number, or a sign that one is absent
 * @param vectors whether brackets held several cells together
 */
record Cells(String line, char delimiter, List<Cell> all, int numbers, boolean vectors) {
  static final char BLANKS = ' ';

  /** As SPICE writes 1500, which must not make its row pass for text. */
  private static final Pattern WITH_FACTOR =
      Pattern.compile("[-+]?[\\d.]++(?:[kKunpfmMG\u00b5]|(?i:meg))\\d*+");

  /** The place counts only between blanks. {@code inner} is for all but a vector's first. */
  record Cell(String text, int start, int end, boolean inner) {
    boolean isNumber() {
      return !text.isEmpty() && PrintedNumbers.end(text, 0) == text.length();
    }

    boolean fillsNumber() {
      return isNumber()
          || PrintedNumbers.hasDecimalComma(text)
          || (!text.isEmpty() && text.charAt(0) <= '9' && WITH_FACTOR.matcher(text).matches())
          || (text.length() == 3 && text.equalsIgnoreCase("n/a"))
          || (text.startsWith("-") && Remarks.isRule(text));
    }

    /** Negative if they overlap. */
    int distance(Cell other) {
      return Math.max(start - other.end, other.start - end);
    }

    Cell through(Cell last) {
      return new Cell(text + " " + last.text, start, last.end, false);
    }
  }

  static Cells of(String line, char delimiter) {
    List<Cell> all = line.indexOf('"') >= 0 ? quoted(line, delimiter) : List.of();
    if (all.isEmpty()) {
      all = delimiter == BLANKS ? words(line) : fields(line, delimiter);
    }
    int numbers = 0;
    boolean vectors = false;
    for (Cell cell : all) {
      numbers += cell.fillsNumber() ? 1 : 0;
      vectors |= cell.inner();
    }
    return new Cells(line, delimiter, all, numbers, vectors);
  }

  /** None if a quote is astray. */
  private static List<Cell> quoted(String line, char delimiter) {
    List<Cell> cells = new ArrayList<>();
    try {
      new TableReader(delimiter == BLANKS ? line.strip().replace('\t', ' ') : line, 1)
          .csv(
              delimiter,
              true,
              row -> row.cells().forEach(text -> cells.add(new Cell(text, 0, 0, false))),
              at -> new BadInputException(""));
    } catch (BadInputException strayQuote) {
      cells.clear();
    }
    return cells;
  }

  private static List<Cell> fields(String line, char delimiter) {
    List<Cell> cells = new ArrayList<>();
    String bare = delimiter == '\t' ? line.stripTrailing() : line;
    int start = 0;
    for (int i = 0; i <= bare.length(); i++) {
      if (i == bare.length() || bare.charAt(i) == delimiter) {
        cells.add(new Cell(bare.substring(start, i).strip(), 0, 0, false));
        start = i + 1;
      }
    }
    return cells;
  }

  /** Brackets around several words are dropped. Those of one word, as in Cd(f), stay. */
  private static List<Cell> words(String line) {
    List<Cell> cells = new ArrayList<>();
    boolean brackets = line.indexOf('(') >= 0 || line.indexOf('[') >= 0;
    int depth = 0;
    boolean inner = false;
    int after = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i < line.length() && line.charAt(i) > ' ') {
        continue;
      }
      int start = after;
      int end = i;
      after = i + 1;
      if (end == start) {
        continue;
      }
      int open = 0;
      for (int k = start; brackets && k < end; k++) {
        char c = line.charAt(k);
        open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      }
      end -= (depth > 0 || open > 0) && line.charAt(end - 1) == ',' ? 1 : 0;
      for (int k = open; k > 0 && "([".indexOf(line.charAt(start)) >= 0; k--) {
        start++;
        depth++;
      }
      for (int k = open; k < 0 && depth > 0 && ")]".indexOf(line.charAt(end - 1)) >= 0; k++) {
        end--;
        depth--;
      }
      if (end > start) {
        cells.add(new Cell(line.substring(start, end), start, end, inner));
      }
      inner = depth > 0 && (inner || end > start);
    }
    return cells;
  }

  int size() {
    return all.size();
  }

  Cell get(int index) {
    return all.get(index);
  }

  /** The first cell that is not empty, which in most tables counts the rows. */
  Cell key() {
    for (Cell cell : all) {
      if (!cell.text().isEmpty()) {
        return cell;
      }
    }
    return new Cell("", 0, 0, false);
  }

  /** A line of units may have dashes, but has no number. */
  boolean hasNumber() {
    return numbers > 0
        && all.stream()
            .anyMatch(cell -> cell.isNumber() || PrintedNumbers.hasDecimalComma(cell.text()));
  }

  boolean isMostlyNumbers() {
    return numbers > 0 && 2 * numbers >= size();
  }

  /** Whether a cell's place in the line can say which heading it has. */
  boolean hasPlaces() {
    return !vectors && line.indexOf('\t') < 0 && line.indexOf('"') < 0;
  }
}
