package org.pisa4j.internal.variators.listings;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column's numbers so far, as one. */
final class Summary {
  private final Over over;
  private long count;
  private double sum;
  private @Nullable Reading shown;

  Summary(Over over) {
    this.over = over;
  }

  /** A row without a finite number spoils all but {@link Over#LAST}. */
  void add(Reading row) {
    double value = over == Over.MAX_ABS ? Math.abs(row.value()) : row.value();
    count++;
    sum += value;
    if (shown == null
        || over == Over.LAST
        || (Double.isFinite(shown.value()) && replaces(value, shown.value()))) {
      shown = new Reading(value, row.line(), row.text(), row.fault());
    }
  }

  private boolean replaces(double value, double held) {
    return !Double.isFinite(value)
        || switch (over) {
          case MAX, MAX_ABS -> value > held;
          case MIN -> value < held;
          default -> true;
        };
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** With the row that decided it, or for a sum or mean the last one. */
  Reading result() {
    Reading row = Objects.requireNonNull(shown);
    return Double.isFinite(row.value()) && (over == Over.SUM || over == Over.MEAN)
        ? Reading.at(over == Over.SUM ? sum : sum / (double) count, row.line(), row.text())
        : row;
  }
}
