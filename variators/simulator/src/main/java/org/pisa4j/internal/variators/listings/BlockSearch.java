package org.pisa4j.internal.variators.listings;

import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Grammar;

/**
 * A numbered column of the first block of lines of numbers after the last occurrence of some text.
 */
final class BlockSearch implements Search {
  /** How many lines of text may bear on the rows that follow them. */
  private static final int NEAR = 50;

  private final Marker marker;
  private final int column;

  /** Null for the block's first line alone. */
  private final @Nullable Over over;

  private final double[] value = new double[1];
  private final Marker.Sightings sightings = new Marker.Sightings();
  private @Nullable Summary block;
  private Summary.Keys keys = new Summary.Keys();
  private String title = "";
  private long titleNumber;
  private boolean open;
  private int width;

  /** Text among the rows that may or may not have ended them. */
  private @Nullable Reading interruption;

  /** Whether text of any kind has come since the last row. */
  private boolean interrupted;

  BlockSearch(Marker marker, int column, @Nullable Over over) {
    this.marker = marker;
    this.column = column;
    this.over = over;
  }

  @Override
  public void take(String line, long number, boolean whole) {
    if (marker.endOfLast(line) >= 0) {
      sightings.add(marker, line, number);
      block = new Summary(over == null ? Over.LAST : over);
      keys = new Summary.Keys();
      title = line;
      titleNumber = number;
      open = true;
      interrupted = false;
      interruption = null;
    } else if (open && block != null) {
      int count = PrintedNumbers.ofRow(line, column, value);
      if (count > 0) {
        takeRow(block, line, number, whole, count);
      } else if (!block.isEmpty()) {
        takeText(block, line, number);
      } else if (number - titleNumber < NEAR && Remarks.statesFailure(line)) {
        block.spoil(Reading.missing(number, line, "says that it failed"));
      }
    }
  }

  private void takeRow(Summary rows, String line, long number, boolean whole, int count) {
    double key = PrintedNumbers.first(line);
    Reading doubt = interruption;
    if (interrupted && (count != width || keys.fallsTo(key))) {
      open = false;
      return;
    }
    if (doubt != null && !keys.stridesTo(key)) {
      if (keys.stepsTo(key)) {
        rows.spoil(doubt);
      }
      open = false;
      return;
    }
    rows.add(row(line, number, whole, count));
    keys.add(key);
    width = count;
    open = over != null;
    interrupted = false;
    interruption = null;
  }

  private void takeText(Summary rows, String line, long number) {
    open =
        !Remarks.isRule(line)
            && !Remarks.areSiblings(title, line)
            && (interruption == null || number - interruption.line() < NEAR);
    Cells cells = Cells.of(line, Cells.BLANKS);
    if (!interrupted
        && ((keys.stepsTo(Table.key(cells)) && cells.size() <= width + 1)
            || (cells.hasNumber() && cells.numbers() == width && cells.size() == width))) {
      rows.add(Reading.missing(number, line, "has text among its numbers"));
    } else if (interruption == null && !Remarks.isMessage(line)) {
      interruption =
          Reading.missing(
              number, line, "could be a message among the rows or end them; name the column");
    }
    interrupted = true;
  }

  private Reading row(String line, long number, boolean whole, int count) {
    if (!whole) {
      return Reading.missing(number, line, "is too long for a row");
    }
    if (PrintedNumbers.hasDecimalCommas(line)) {
      return Reading.ofDecimalCommas(number, line);
    }
    return count < column
        ? Reading.missing(
            number, line, "has " + Grammar.count(count, "number") + ", and so no column " + column)
        : Reading.at(value[0], number, line);
  }

  @Override
  public Reading result() {
    if (block == null) {
      return marker.absent();
    }
    int end = marker.endOfLast(title);
    if (Remarks.statesFailure(
        title.substring(0, marker.start(title, end)) + " _ " + title.substring(end))) {
      return Reading.missing(titleNumber, title, "says that it failed");
    }
    Reading found =
        block.isEmpty()
            ? Reading.missing("no line of numbers follows the last " + marker)
            : block.result();
    return sightings.doubt(marker).orElse(found).noting(sightings.note(marker));
  }
}
