package org.pisa4j.internal.variators.hpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * A symmetric positive definite matrix, to be factored as L D Lᵀ.
 *
 * <p>Always eliminating the unknown with the fewest neighbours (minimum degree) leaves a third of a
 * banded factor's entries on the standard grid. Commons Math has no sparse factorisation.
 */
final class SparseMatrix {
  private final double[] diagonal;
  private final Row[] rows;

  /** Entries off the diagonal, by rising column. */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(int[] columns, double[] values) {
    static final Row EMPTY = new Row(new int[0], new double[0]);

    int length() {
      return columns.length;
    }

    /** This row plus a multiple of another, leaving out two columns. */
    Row plus(double multiple, Row other, int dropped, int alsoDropped) {
      int[] sumColumns = new int[length() + other.length()];
      double[] sumValues = new double[sumColumns.length];
      int count = 0;
      int mine = 0;
      int theirs = 0;
      while (mine < length() || theirs < other.length()) {
        int column = Math.min(columnAt(mine), other.columnAt(theirs));
        double value = columnAt(mine) == column ? values[mine++] : 0;
        value += other.columnAt(theirs) == column ? multiple * other.values[theirs++] : 0;
        if (column != dropped && column != alsoDropped) {
          sumColumns[count] = column;
          sumValues[count++] = value;
        }
      }
      return new Row(Arrays.copyOf(sumColumns, count), Arrays.copyOf(sumValues, count));
    }

    private int columnAt(int entry) {
      return entry < columns.length ? columns[entry] : Integer.MAX_VALUE;
    }
  }

  SparseMatrix(int size) {
    diagonal = new double[size];
    rows = new Row[size];
    Arrays.fill(rows, Row.EMPTY);
  }

  void addDiagonal(int i, double value) {
    diagonal[i] += value;
  }

  void addSymmetric(int i, int j, double value) {
    rows[i] = rows[i].plus(value, new Row(new int[] {j}, new double[] {1}), i, i);
    rows[j] = rows[j].plus(value, new Row(new int[] {i}, new double[] {1}), j, j);
  }

  /** Uses the matrix up. */
  SparseFactor factor() {
    TreeSet<Long> waiting = new TreeSet<>();
    for (int i = 0; i < rows.length; i++) {
      waiting.add(priority(i));
    }
    int[] order = new int[rows.length];
    for (int turn = 0; turn < order.length; turn++) {
      int pivot = waiting.first().intValue();
      waiting.remove(priority(pivot));
      order[turn] = pivot;
      Row row = rows[pivot];
      double[] multipliers = new double[row.length()];
      for (int k = 0; k < row.length(); k++) {
        int i = row.columns()[k];
        multipliers[k] = row.values()[k] / diagonal[pivot];
        diagonal[i] -= multipliers[k] * row.values()[k];
        waiting.remove(priority(i));
        rows[i] = rows[i].plus(-multipliers[k], row, i, pivot);
        waiting.add(priority(i));
      }
      rows[pivot] = new Row(row.columns(), multipliers);
    }
    return new SparseFactor(bySubtree(order), diagonal, rows);
  }

  /** The degree, and in the low half the index, which settles ties. */
  private long priority(int i) {
    return (long) rows[i].length() << Integer.SIZE | i;
  }

  /**
   * An equivalent order that finishes one part of the mesh before it starts the next, so that a
   * solve works within the cache: the postorder of the elimination tree.
   */
  private int[] bySubtree(int[] order) {
    int[] turn = new int[order.length];
    List<List<Integer>> children = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      turn[order[i]] = i;
      children.add(new ArrayList<>());
    }
    List<Integer> stack = new ArrayList<>();
    for (int node : order) {
      int parent = Arrays.stream(rows[node].columns()).map(i -> turn[i]).min().orElse(-1);
      (parent < 0 ? stack : children.get(order[parent])).add(node);
    }
    int[] sorted = new int[order.length];
    for (int i = sorted.length - 1; i >= 0; i--) {
      sorted[i] = stack.remove(stack.size() - 1);
      stack.addAll(children.get(sorted[i]));
    }
    return sorted;
  }
}
