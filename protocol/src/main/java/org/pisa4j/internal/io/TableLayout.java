package org.pisa4j.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.Units;
import org.pisa4j.protocol.BadInputException;

/**
 * Where a table starts, and how its rows are cut.
 *
 * @param headings empty if the table has no header; "" above row names
 * @param line of the header, or else of the first row
 * @param body the first line below the header and any titles
 */
record TableLayout(char delimiter, List<String> headings, int width, int line, TextLine body) {
  /** Semicolons first, so that "0,5" under a single heading is one number. */
  private static final List<Character> DELIMITERS = List.of(';', ',', '\t', TextLine.BLANKS);

  private static final int MOST_LINES_ABOVE = 100;

  private static final Pattern OPTUNA_PREFIX =
      Pattern.compile("^(params|values|user_attrs)_(?!\\d+$)");

  /** The header is the first line that names all the variables. */
  static TableLayout byNames(Path file, String text, List<String> names) {
    int bestLine = 1;
    List<String> fewestMissing = names;
    TableLayout doubtful = null;
    TextLine line = TextLine.first(text);
    for (; line.exists() && line.number() <= MOST_LINES_ABOVE; line = line.next()) {
      for (char delimiter : DELIMITERS) {
        TableLayout next = headedBy(line, delimiter);
        int[] columns = next.columns(names);
        List<String> missing =
            IntStream.range(0, columns.length)
                .filter(v -> columns[v] < 0)
                .mapToObj(names::get)
                .toList();
        // A comment, or a title such as "Trials of x and y", may name the variables too.
        boolean prose =
            line.isComment() || (delimiter == TextLine.BLANKS && next.width > names.size());
        if (missing.isEmpty() && (!prose || next.fitsFirstRow(columns))) {
          return next;
        } else if (missing.isEmpty()) {
          doubtful = next;
        } else if (missing.size() < fewestMissing.size()) {
          bestLine = line.number();
          fewestMissing = missing;
        }
      }
    }
    if (doubtful != null) {
      return doubtful;
    }
    String name = Spelling.quote(fewestMissing.get(0));
    throw BadInputException.at(
        file, bestLine, "expected a header that names every variable, but found no column " + name);
  }

  private boolean fitsFirstRow(int[] columns) {
    List<String> row = body.skipComments().beforeComment().cells(delimiter).values();
    return row.size() == width
        && Arrays.stream(columns).anyMatch(column -> isNumber(row.get(column)));
  }

  private static TableLayout headedBy(TextLine line, char delimiter) {
    // A spreadsheet's first heading may be a lone '#'.
    boolean heading = delimiter != TextLine.BLANKS && line.content().startsWith("#" + delimiter);
    TextLine.Cells cells = (heading ? line : line.uncommented()).cells(delimiter);
    List<String> headings = new ArrayList<>(cells.filled());
    TextLine body = cells.last().next();
    if (hasRowNames(body.skipComments(), delimiter, headings.size())) {
      headings.add(0, "");
    }
    return new TableLayout(delimiter, headings, headings.size(), line.number(), body);
  }

  /** R and pandas put no heading above them. They are quoted, or count the rows. */
  private static boolean hasRowNames(TextLine row, char delimiter, int headings) {
    TextLine.Cells cells = row.beforeComment().cells(delimiter);
    if (cells.filled().size() != headings + 1) {
      return false;
    }
    List<String> second = cells.last().next().cells(delimiter).values();
    String counts = cells.values().get(0) + (second.isEmpty() ? "" : " " + second.get(0));
    return row.content().startsWith("\"")
        || (Character.isWhitespace(delimiter) && List.of("0", "1", "0 1", "1 2").contains(counts));
  }

  /** The first row of numbers decides. The header, if any, is a line above it of the same width. */
  static TableLayout byNumbers(Path file, String text) {
    TextLine title = null;
    TextLine comment = null;
    TextLine line = TextLine.first(text);
    for (int titles = 0; line.exists() && titles < MOST_LINES_ABOVE; line = line.next()) {
      if (line.isComment() || line.content().isEmpty()) {
        comment = line.content().startsWith("#") ? line : comment;
        continue;
      }
      List<Character> delimiters = bestDelimiters(line.beforeComment());
      char delimiter = delimiters.get(delimiters.size() - 1);
      TextLine.Cells cells = line.beforeComment().cells(delimiter);
      List<String> row = cells.filled();
      boolean named = row.stream().anyMatch(TableLayout::isName);
      boolean numbered = isNumberedHeader(headedBy(line, delimiter).headings);
      if (!numbered && !row.isEmpty() && (!named || numbers(row) > 0)) {
        Optional<TableLayout> headed = header(title, line, delimiters);
        if (headed.isPresent()) {
          return headed.get();
        }
        List<String> second = cells.last().next().skipComments().cells(delimiter).filled();
        if (!named
            || isNumber(row.get(0))
            || (second.size() == row.size() && numbers(second) == numbers(row))) {
          TextLine body = title == null ? TextLine.first(text) : title.next();
          if (title != null) {
            Notices.warn(file + ":" + title.number() + ": passed over as a title");
          }
          TableLayout bare = new TableLayout(delimiter, List.of(), row.size(), line.number(), body);
          return header(comment, line, delimiters).map(one -> one.from(body)).orElse(bare);
        }
      }
      title = row.isEmpty() && line.content().indexOf('"') < 0 ? title : line;
      titles++;
      line = lastLineOfRow(line);
    }
    TextLine body = title == null ? TextLine.first(text) : title.next();
    return new TableLayout(TextLine.BLANKS, List.of(), 0, 1, body);
  }

  private TableLayout from(TextLine start) {
    return new TableLayout(delimiter, headings, width, line, start);
  }

  private static TextLine lastLineOfRow(TextLine line) {
    return DELIMITERS.stream()
        .map(delimiter -> line.cells(delimiter).last())
        .max(Comparator.comparingInt(TextLine::number))
        .orElseThrow();
  }

  private static Optional<TableLayout> header(
      @Nullable TextLine line, TextLine first, List<Character> delimiters) {
    for (char delimiter : line == null ? List.<Character>of() : delimiters) {
      TableLayout layout = headedBy(Objects.requireNonNull(line), delimiter);
      TextLine.Cells row = first.beforeComment().cells(delimiter);
      boolean fits = row.filled().size() <= layout.width && layout.width <= row.values().size();
      if (fits && (numbers(layout.headings) == 0 || isNumberedHeader(layout.headings))) {
        return Optional.of(layout);
      }
    }
    return Optional.empty();
  }

  /**
   * Those that cut a line into the most numbers, and then the fewest other cells; text into the
   * most.
   */
  private static List<Character> bestDelimiters(TextLine line) {
    TreeMap<Long, List<Character>> byScore = new TreeMap<>();
    for (char delimiter : DELIMITERS) {
      TextLine.Cells cells = line.cells(delimiter);
      long numbers =
          cells.values().stream()
              .filter(
                  cell ->
                      isNumber(cell)
                          || (delimiter == ';'
                              && cells.values().size() > 1
                              && DecimalMarks.GROUPED.matcher(cell).matches()))
              .count();
      long score =
          numbers == 0 ? cells.filled().size() : (numbers << Integer.SIZE) - cells.filled().size();
      // "1, 2" has no decimal comma.
      boolean strayComma =
          delimiter != ',' && cells.values().stream().anyMatch(c -> c.endsWith(","));
      if (!strayComma) {
        byScore.computeIfAbsent(score, unused -> new ArrayList<>()).add(delimiter);
      }
    }
    return byScore.lastEntry().getValue();
  }

  /** As pandas heads an index and columns that have no names: ",0,1". */
  private static boolean isNumberedHeader(List<String> cells) {
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(i == 0 ? "" : String.valueOf(i - 1)));
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(TableLayout::isNumber).count();
  }

  private static boolean isNumber(String cell) {
    return Numbers.parseOutput(cell.replace(',', '.')).isPresent();
  }

  private static boolean isName(String cell) {
    return cell.chars().anyMatch(Character::isLetter)
        && !Character.isDigit(cell.charAt(0))
        && !isNumber(cell);
  }

  /** The first column of each name, or -1 for one that is absent. */
  int[] columns(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      places.putIfAbsent(fold(headings.get(i)), i);
    }
    for (int i = 0; i < headings.size(); i++) {
      places.putIfAbsent(bareName(headings.get(i)), i);
    }
    for (int i = 0; i < headings.size(); i++) {
      places.putIfAbsent(bareName(Units.withoutUnit(headings.get(i))), i);
    }
    return names.stream().mapToInt(name -> places.getOrDefault(fold(name), -1)).toArray();
  }

  /** Folded, and without what Optuna puts before a variable, an objective or another value. */
  static String bareName(String heading) {
    return OPTUNA_PREFIX.matcher(fold(heading)).replaceFirst("");
  }

  /** Without the apostrophe of {@link CsvText#guard}, or the '%' that starts Dakota's header. */
  static String fold(String name) {
    String bare = Spelling.composed(name.strip().replace('\n', ' '));
    boolean marked = bare.startsWith("'") || bare.startsWith("%");
    return (marked ? bare.substring(1).strip() : bare).toLowerCase(Locale.ROOT);
  }
}
