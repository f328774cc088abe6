package org.pisa4j.internal.selectors.smsemoa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.hypervolume.Slicing;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.protocol.Dominance;

/**
 * The volume that each member of a front alone dominates. A member's is worked out anew only if one
 * of those that bound it has left, or a newcomer reaches into it.
 */
final class Contributions {
  /** One member's volume, and the members and corners that bound it. */
  private static final class Cell {
    final double[] point;
    final List<Cell> bounds = new ArrayList<>();
    final List<double[]> corners = new ArrayList<>();
    double volume;
    long seen = -1;

    Cell(double[] point) {
      this.point = point;
    }
  }

  private final Scaling scaling;
  private final double bound;
  private final Map<Member, Cell> cells = new HashMap<>();
  private long call;

  /** The reference point is {@code bound} in each scaled objective. */
  Contributions(Scaling scaling, double bound) {
    this.scaling = scaling;
    this.bound = bound;
  }

  /** Of mutually non-dominated members; the last of several. */
  Member least(List<Member> front) {
    if (front.size() == 1) {
      return front.get(0);
    }
    call++;
    List<Cell> all = new ArrayList<>(front.size());
    List<Cell> joined = new ArrayList<>();
    for (Member member : front) {
      Cell cell = cells.computeIfAbsent(member, key -> new Cell(scaling.apply(key.objectives())));
      if (cell.seen != call - 1) {
        joined.add(cell);
        cell.bounds.clear();
      }
      cell.seen = call;
      all.add(cell);
    }
    int least = 0;
    for (int i = 0; i < all.size(); i++) {
      update(all.get(i), all, joined);
      least = all.get(i).volume <= all.get(least).volume ? i : least;
    }
    return front.get(least);
  }

  private void update(Cell cell, List<Cell> all, List<Cell> joined) {
    boolean anew = cell.bounds.isEmpty();
    for (Cell other : cell.bounds) {
      anew |= other.seen != call;
    }
    if (anew) {
      cell.bounds.clear();
      cell.corners.clear();
    }
    boolean changed = false;
    for (Cell other : anew ? all : joined) {
      changed |= !other.equals(cell) && cut(cell, other);
    }
    if (changed) {
      double[] reference = new double[cell.point.length];
      Arrays.fill(reference, bound);
      cell.volume =
          Slicing.box(cell.point, reference, reference.length)
              - Slicing.volume(cell.corners.toArray(double[][]::new), reference, reference.length);
    }
  }

  /** Takes from a cell what another member dominates too, and tells whether there was any. */
  private static boolean cut(Cell cell, Cell other) {
    double[] corner = new double[cell.point.length];
    for (int k = 0; k < corner.length; k++) {
      corner[k] = cell.point[k] > other.point[k] ? cell.point[k] : other.point[k];
    }
    for (double[] known : cell.corners) {
      if (Dominance.covers(known, corner)) {
        return false;
      }
    }
    for (int i = cell.corners.size() - 1; i >= 0; i--) {
      if (Dominance.covers(corner, cell.corners.get(i))) {
        cell.corners.remove(i);
        cell.bounds.remove(i);
      }
    }
    cell.corners.add(corner);
    cell.bounds.add(other);
    return true;
  }
}
