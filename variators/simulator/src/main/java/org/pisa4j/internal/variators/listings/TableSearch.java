package org.pisa4j.internal.variators.listings;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Spelling;

/**
 * A named column of the last table that has it, or of the one that some text heads. Text among rows
 * is judged when the next row comes, whose first cell shows whether the table goes on.
 */
final class TableSearch implements Search {
  /** Lines of units and further headings between a header and its first row. */
  private static final int MOST_BEFORE_ROWS = 3;

  /** Lines that a page may repeat above a header. */
  private static final int MOST_TITLES = 8;

  private static final int LONGEST_TITLE = 1000;
  private static final int MOST_COMPARED = 1000;

  /** A spreadsheet's error, such as #DIV/0!, starts no comment. */
  private static final Pattern COMMENT = Pattern.compile("\\s*+#(?![A-Z/0]+[!?]|N/A)");

  /** What has come since the last row. */
  private static final class Interval {
    int lines;
    boolean gap;

    /** Whether text has followed an empty line or a page's head, as a title does. */
    boolean parted;

    boolean page;
    boolean marked;

    /** Whether the title of the next section has come, which looks like the marked line. */
    boolean sibling;

    /** Whether all text so far is of a kind that stands anywhere. */
    boolean onlyMessages = true;

    /** Whether any is set in columns, as another table is. */
    boolean columns;

    /** A line with as many words as the header, and no sign of a message. */
    @Nullable Reading rival;
  }

  /** A header whose first row has yet to come. */
  private record Offer(Header header, long line, List<String> titles, int lines, boolean parted) {
    String title() {
      return titles.isEmpty() ? "" : titles.get(titles.size() - 1);
    }
  }

  private final String name;
  private final String lastWord;
  private final Over over;
  private final @Nullable Marker marker;
  private final Marker.Sightings sightings = new Marker.Sightings();
  private final Deque<String> titles = new ArrayDeque<>();
  private Interval since = new Interval();
  private String markedLine = "";
  private @Nullable Offer offer;
  private int beforeRows;

  /** The latest table, and its header. It is open while rows may follow with no header. */
  private @Nullable Table table;

  private @Nullable Offer opening;
  private boolean open;

  private @Nullable Summary chosen;
  private long chosenLine;

  /** Why the rows under a later header than the latest table's could not be read. */
  private @Nullable Reading unread;

  private int tables;

  /** Lines from the marked one to its table, or 0 once the marked section has ended. */
  private int depth;

  TableSearch(String name, Over over, @Nullable Marker marker) {
    this.name = name;
    this.over = over;
    this.marker = marker;
    lastWord = name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
  }

  @Override
  public void take(String line, long number, boolean whole) {
    boolean marks = marker != null && marker.endOfLast(line) >= 0;
    if (marks) {
      sightings.add(Objects.requireNonNull(marker), line, number);
      markedLine = line;
      since.marked = true;
      since.sibling = false;
      since.lines = 0;
      offer = null;
      unread = null;
    }
    if (!whole) {
      return;
    }
    if (marker != null && markedLine.isEmpty()) {
      remember(line);
    } else if (Remarks.isRule(line)) {
      since.gap |= line.isBlank();
      since.page |= line.indexOf('\f') >= 0;
    } else {
      Cells row = open && table != null ? table.header().cut(line) : null;
      if (!marks && !isComment(line) && (takeFirstRow(line, number) || takeRow(row, number))) {
        since = new Interval();
        offer = null;
        titles.clear();
      } else {
        takeText(line, number, row);
      }
    }
  }

  private static boolean isComment(String line) {
    return line.indexOf('#') >= 0 && COMMENT.matcher(line).lookingAt();
  }

  private boolean takeFirstRow(String line, long number) {
    Offer offered = offer;
    if (offered == null) {
      return false;
    }
    Header header = offered.header();
    Cells row = header.cut(line);
    Table present = table;
    boolean repeated = present != null && present.header().repeats(header);
    boolean even = row.size() == header.words().size();
    boolean sure = even && (beforeRows < 2 || row.delimiter() != Cells.BLANKS);
    if (!row.hasNumber()
        || (!row.isMostlyNumbers() && (!sure || Remarks.isMessage(line)))
        || (present != null
            && (repeated
                ? !row.isMostlyNumbers() && !present.isRow(row, true)
                : isRemark(header, present, row)))) {
      return false;
    }
    Table next = new Table(header, name, over, row);
    Reading reading = next.read(row, number);
    if (reading.isMissing() && !(even && row.delimiter() != Cells.BLANKS)) {
      // Rows may follow that have a number. If none does, no earlier table may stand in.
      boolean headed =
          header.isTabular() || present == null || present.header().shared(header.words()) > 1;
      if (row.isMostlyNumbers() && headed) {
        unread =
            unread == null || (!since.marked && unread.line() < offered.line()) ? reading : unread;
        beforeRows = Math.min(beforeRows, 1);
      }
      return false;
    }
    if (since.marked && (since.sibling || (unread != null && unread.line() < offered.line()))) {
      // The marked section has no table, or one that could not be read.
      return false;
    }
    unread = null;
    if (present != null && repeated && goesOn(present, offered, row)) {
      present.add(row, number);
    } else {
      begin(next, offered, present != null && repeated && since.page && !present.startsAgain(row));
      next.add(row, number);
    }
    open = true;
    return true;
  }

  /** Whether the line with the name was a remark among the open table's rows, and no header. */
  private boolean isRemark(Header header, Table present, Cells next) {
    Cells row = present.header().cut(next.line());
    return open
        && !since.parted
        && !header.isTabular()
        && present.isRow(row, true)
        && (Remarks.isMessage(header.words().line())
            || (present.header().shared(header.words()) < 2
                && (next.size() != header.words().size()
                    || present.keys().stepsTo(Table.key(row)))));
  }

  /** Whether a header that comes again is that of the same table. */
  private boolean goesOn(Table present, Offer offered, Cells row) {
    if (offered.lines() == 0 && !since.marked) {
      return open;
    }
    if (present.startsAgain(row) || since.sibling || opening == null) {
      return false;
    }
    List<String> known = opening.titles();
    if (since.page) {
      return (known.isEmpty() || offered.titles().isEmpty() || isAmong(offered.title(), known))
          && offered.titles().stream()
              .filter(title -> !isAmong(title, known))
              .noneMatch(title -> known.stream().anyMatch(k -> Remarks.areSiblings(k, title)));
    }
    return !since.marked
        && !Remarks.areSiblings(opening.title(), offered.title())
        && ((open && !offered.parted())
            || (present.header().words().key().text().matches("(?i).*iter.*")
                && present.keys().stepsTo(Table.key(row))));
  }

  private static boolean isAmong(String title, List<String> known) {
    return known.stream().anyMatch(other -> other.strip().equals(title.strip()));
  }

  /** {@code doubtful} is for one that may be the last table's next page under another title. */
  private void begin(Table next, Offer offered, boolean doubtful) {
    String before = opening == null ? "" : opening.title();
    table = next;
    opening = offered;
    tables = since.marked ? 1 : tables + 1;
    if (marker == null) {
      choose(next, offered);
      if (doubtful && over != Over.LAST) {
        next.rows().spoil(doubt(offered, "may go on with the table above or start another"));
      }
    } else if (since.marked) {
      choose(next, offered);
      depth = Math.max(1, offered.lines());
    } else if (since.sibling || offered.lines() >= depth) {
      depth = 0;
    } else if (!before.equals(offered.title())
        && before
            .replaceAll("[-+.\\d\\s]", "")
            .equals(offered.title().replaceAll("[-+.\\d\\s]", ""))) {
      // Numbered steps within the marked section.
      choose(next, offered);
    } else if (chosen != null) {
      chosen.spoil(doubt(offered, "starts a second table below " + marker));
    }
  }

  private void choose(Table next, Offer offered) {
    chosen = next.rows();
    chosenLine = offered.line();
  }

  private static Reading doubt(Offer offered, String what) {
    return Reading.missing(
        offered.line(),
        offered.header().words().line(),
        what + "; give the text just above the one that you want as 'after'");
  }

  private boolean takeRow(@Nullable Cells row, long number) {
    Table present = table;
    if (present == null || row == null || !present.isRow(row, since.gap || since.lines > 0)) {
      return false;
    }
    Reading rival = since.rival;
    if (since.marked || since.parted || rival != null) {
      double key = Table.key(row);
      boolean counts =
          present.keys().stridesTo(key) || (present.isHistory() && present.keys().risesTo(key));
      open =
          !present.startsAgain(row)
              && !since.sibling
              && (since.page || !since.marked)
              && (since.onlyMessages
                  || !since.parted
                  || (rival == null
                      && !since.columns
                      && present.isFull(row)
                      && (counts || since.page)));
      if (open && rival != null && !counts) {
        present.rows().spoil(rival);
      }
    }
    if (open) {
      present.add(row, number);
    }
    return open;
  }

  /** {@code row} is the line as the open table cuts it. */
  private void takeText(String line, long number, @Nullable Cells row) {
    String lowerCase = line.toLowerCase(Locale.ROOT);
    boolean page = Remarks.turnsPage(lowerCase);
    Header header =
        lowerCase.contains(lastWord)
            ? Header.of(line, titles.isEmpty() ? "" : titles.getLast(), name)
            : null;
    boolean matters =
        open ? since.onlyMessages || (row != null && row.numbers() == 0) : offer != null;
    boolean message = page || (matters && Remarks.isMessage(line));
    Table present = table;
    if (header != null && !(message && offer != null)) {
      offer = new Offer(header, number, List.copyOf(titles), since.lines, since.parted);
      beforeRows = 0;
    } else if (offer != null && !message && ++beforeRows > MOST_BEFORE_ROWS) {
      offer = null;
    }
    if (open
        && row != null
        && present != null
        && !message
        && (header == null || !header.repeats(present.header()))) {
      since.columns |= row.isMostlyNumbers() || line.strip().contains("  ");
      if (row.size() == present.header().words().size()
          && row.numbers() == 0
          && row.delimiter() == present.header().delimiter()) {
        open = !row.key().text().equals(present.header().words().key().text());
        since.rival =
            line.stripTrailing().matches(".*(: .*|[.!])")
                ? since.rival
                : Reading.missing(
                    number,
                    line,
                    "could be a message within the table or the header of another; use 'pattern'");
      }
    }
    since.sibling |=
        since.lines < MOST_COMPARED
            && (since.marked || depth > 0)
            && !page
            && Remarks.areSiblings(markedLine, line);
    since.parted |= since.gap || since.page;
    since.page |= page;
    since.onlyMessages &= message;
    since.lines++;
    if (!page) {
      remember(line);
    }
  }

  private void remember(String line) {
    if (line.length() <= LONGEST_TITLE && !Remarks.isRule(line)) {
      titles.addLast(line);
      if (titles.size() > MOST_TITLES) {
        titles.removeFirst();
      }
    }
  }

  @Override
  public Reading result() {
    if (marker != null && markedLine.isEmpty()) {
      return marker.absent();
    }
    boolean none = chosen == null || since.marked;
    Reading found =
        unread != null && (marker == null || none)
            ? unread
            : chosen == null || none
                ? Reading.missing(
                    "no table "
                        + (marker == null ? "in it" : "below the last " + marker)
                        + " has numbers under "
                        + Spelling.quote(name))
                : chosen.result();
    return (marker == null ? found : sightings.doubt(marker).orElse(found))
        .noting(marker == null ? "" : sightings.note(marker))
        .noting(
            tables < 2 || found.isMissing()
                ? ""
                : tables
                    + " tables have "
                    + Spelling.quote(name)
                    + "; the one at line "
                    + chosenLine
                    + " was taken");
  }
}
