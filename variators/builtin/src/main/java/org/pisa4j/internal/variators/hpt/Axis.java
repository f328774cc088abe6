package org.pisa4j.internal.variators.hpt;

import java.util.NavigableSet;
import java.util.TreeSet;

/** Builds the grid lines of one direction, zone after zone from 0. */
final class Axis {
  /** Places closer than this are the same, in metres. */
  static final double SAME_PLACE = 1e-9;

  private final NavigableSet<Double> lines = new TreeSet<>();
  private final int level;

  Axis(int level) {
    this.level = level;
    lines.add(0.0);
  }

  /**
   * Adds a zone, unless it has no length.
   *
   * @param cells at level 1
   * @param grading the power that crowds the cells: at the start if positive, else at the end
   */
  Axis to(double end, int cells, double grading) {
    double start = lines.last();
    if (end - start > SAME_PLACE) {
      int count = cells * level;
      for (int j = 1; j < count; j++) {
        double even = (double) j / count;
        double share =
            grading > 0 ? StrictMath.pow(even, grading) : 1 - StrictMath.pow(1 - even, -grading);
        lines.add(start + (end - start) * share);
      }
      lines.add(end);
    }
    return this;
  }

  /** Makes a place a grid line, if it is none, and crowds more lines within some reach of it. */
  Axis refine(double place, double reach) {
    if (insert(place)) {
      int count = 3 * level;
      for (int j = 1; j <= count; j++) {
        double distance = reach * StrictMath.pow((double) j / count, 4);
        insert(place - distance);
        insert(place + distance);
      }
    }
    return this;
  }

  private boolean insert(double place) {
    return place > 0
        && place < lines.last()
        && lines.subSet(place - SAME_PLACE, place + SAME_PLACE).isEmpty()
        && lines.add(place);
  }

  double[] lines() {
    return lines.stream().mapToDouble(line -> line).toArray();
  }
}
