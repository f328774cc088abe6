package org.pisa4j.internal.variators.listings;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column's numbers so far, as one. */
final class Summary {
  /** The first numbers of its rows, which show whether a later row belongs with them. */
  static final class Keys {
    private double last = Double.NaN;
    private double step = Double.NaN;
    private boolean sorted = true;

    void add(double key) {
      step = key - last;
      sorted &= !(step < 0);
      last = key;
    }

    boolean fallsTo(double key) {
      return sorted && key < last && (step > 0 || key == Math.rint(key));
    }

    boolean risesTo(double key) {
      return sorted && key > last;
    }

    /** By the same step as before, within what printing rounds. */
    boolean stepsTo(double key) {
      return Math.abs(key - last - step) < 0.01 * Math.abs(step);
    }

    /** Another table's rows may happen to count on by 1, but hardly by 50 or 0.25. */
    boolean stridesTo(double key) {
      return step != 1 && stepsTo(key);
    }
  }

  private final Over over;
  private long count;
  private double sum;
  private @Nullable Reading shown;
  private @Nullable Reading doubt;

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
      shown = new Reading(value, row.line(), row.text(), row.fault(), row.notes());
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

  /** It is not clear which rows belong to it, so it has no result. */
  void spoil(Reading why) {
    doubt = doubt == null ? why : doubt;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** With the row that decided it, or for a sum or mean the last one. */
  Reading result() {
    Reading row = doubt == null ? Objects.requireNonNull(shown) : doubt;
    return Double.isFinite(row.value()) && (over == Over.SUM || over == Over.MEAN)
        ? Reading.at(over == Over.SUM ? sum : sum / (double) count, row.line(), row.text())
        : row;
  }
}
