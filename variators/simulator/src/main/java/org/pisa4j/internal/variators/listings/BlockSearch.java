package org.pisa4j.internal.variators.listings;

import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Grammar;

/**
 * A numbered column of the first block of lines of numbers after the last occurrence of some text.
 */
final class BlockSearch implements Search {
  private final Marker marker;
  private final int column;

  /** Null for the block's first line alone. */
  private final @Nullable Over over;

  private final double[] value = new double[1];
  private @Nullable Summary block;
  private boolean open;

  BlockSearch(Marker marker, int column, @Nullable Over over) {
    this.marker = marker;
    this.column = column;
    this.over = over;
  }

  @Override
  public void take(String line, long number, boolean whole) {
    if (marker.endOfLast(line) >= 0) {
      block = new Summary(over == null ? Over.LAST : over);
      open = true;
    } else if (open && block != null) {
      int count = PrintedNumbers.ofRow(line, column, value);
      if (count > 0) {
        block.add(row(line, number, whole, count));
      }
      open = count > 0 ? over != null : block.isEmpty();
    }
  }

  private Reading row(String line, long number, boolean whole, int count) {
    if (!whole) {
      return Reading.missing(number, "is too long for a row");
    }
    if (PrintedNumbers.hasDecimalCommas(line)) {
      return Reading.ofDecimalCommas(number);
    }
    return count < column
        ? Reading.missing(
            number, "has " + Grammar.count(count, "number") + ", and so no column " + column)
        : Reading.at(value[0], number, line);
  }

  @Override
  public Reading result() {
    if (block == null) {
      return marker.absent();
    }
    return block.isEmpty()
        ? Reading.missing("no line of numbers follows the last " + marker)
        : block.result();
  }
}
