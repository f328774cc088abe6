package org.pisa4j.internal.variators.listings;

/** The first number after the last occurrence of some text. */
final class NumberSearch implements Search {
  /** A hint is not worth slowing the search of a long listing. */
  private static final int MOST_HINT_CHARS = 1 << 20;

  private final Marker marker;
  private Reading found;
  private boolean open;
  private int hintChars = MOST_HINT_CHARS;

  NumberSearch(Marker marker) {
    this.marker = marker;
    found = marker.absent();
  }

  @Override
  public void take(String line, long number, boolean whole) {
    int end = marker.endOfLast(line);
    open |= end >= 0;
    if (open) {
      hintChars = 0;
    } else if (hintChars > 0) {
      String lookalike = marker.lookalike(line);
      hintChars = lookalike.isEmpty() ? hintChars - line.length() : 0;
      found = lookalike.isEmpty() ? found : marker.absent(lookalike);
    }
    int start = open ? PrintedNumbers.next(line, Math.max(0, end)) : -1;
    if (start >= 0) {
      found = read(line, start, number);
      open = false;
    }
  }

  private static Reading read(String line, int start, long number) {
    int end = PrintedNumbers.end(line, start);
    if (PrintedNumbers.at(line, end) == ','
        && PrintedNumbers.isDigit(PrintedNumbers.at(line, end + 1))
        && line.substring(start, end).matches("[-+]?\\d+")) {
      return Reading.missing(
          number, "has a comma between digits, which could be one number or two; use 'pattern'");
    }
    return Reading.at(PrintedNumbers.value(line, start, end), number, line);
  }

  @Override
  public Reading result() {
    return open ? Reading.missing("no number follows the last " + marker) : found;
  }
}
