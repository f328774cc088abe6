package org.pisa4j.internal.assess.attainment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How much more often one set of runs attains than another, in two objectives.
 *
 * <p>The exact picture has up to a rectangle for each point and run, far more than a screen shows.
 * So the plane is cut into a grid, each cell takes the exact value at its upper corner, and equal
 * neighbours are joined.
 */
public final class Differences {
  /**
   * A rectangle from (x0, y0) to (x1, y1).
   *
   * @param share of the first selector's runs that attain it, less that of the second's: -1 to 1
   */
  public record Rectangle(double x0, double y0, double x1, double y1, double share) {}

  static final int GRID = 256;

  private final double[] xs;
  private final double[] ys;

  /** Over the rectangle between two corners. */
  public Differences(double[] lower, double[] upper) {
    xs = lines(lower[0], upper[0]);
    ys = lines(lower[1], upper[1]);
  }

  private static double[] lines(double from, double to) {
    double[] lines = new double[GRID + 1];
    Arrays.setAll(lines, i -> from + (to - from) * i / GRID);
    return lines;
  }

  /** The cells where the shares differ. Each side needs a run. */
  public List<Rectangle> between(List<List<double[]>> first, List<List<double[]>> second) {
    int[][] ofFirst = attaining(first);
    int[][] ofSecond = attaining(second);
    List<Rectangle> cells = new ArrayList<>();
    // The cell that starts in each row and reaches the column before, by its place in the list.
    int[] open = new int[GRID];
    Arrays.fill(open, -1);
    double[] shares = new double[GRID];
    for (int column = 0; column < GRID; column++) {
      for (int row = 0; row < GRID; row++) {
        long lead =
            (long) ofFirst[column][row] * second.size()
                - (long) ofSecond[column][row] * first.size();
        shares[row] = lead / ((double) first.size() * second.size());
      }
      open = addColumn(column, shares, open, cells);
    }
    return cells;
  }

  private int[] addColumn(int column, double[] shares, int[] open, List<Rectangle> cells) {
    int[] stillOpen = new int[GRID];
    Arrays.fill(stillOpen, -1);
    for (int from = 0, to = 0; from < GRID; from = to) {
      while (to < GRID && shares[to] == shares[from]) {
        to++;
      }
      if (shares[from] == 0) {
        continue;
      }
      Rectangle left = open[from] < 0 ? null : cells.get(open[from]);
      if (left != null && left.y1() == ys[to] && left.share() == shares[from]) {
        cells.set(
            open[from], new Rectangle(left.x0(), ys[from], xs[column + 1], ys[to], shares[from]));
        stillOpen[from] = open[from];
      } else {
        stillOpen[from] = cells.size();
        cells.add(new Rectangle(xs[column], ys[from], xs[column + 1], ys[to], shares[from]));
      }
    }
    return stillOpen;
  }

  /** How many runs attain the upper corner of each cell. */
  private int[][] attaining(List<List<double[]>> runs) {
    int[][] counts = new int[GRID][GRID + 1];
    int[] lowestRow = new int[GRID + 1];
    for (List<double[]> run : runs) {
      Arrays.fill(lowestRow, GRID);
      for (double[] point : run) {
        int column = cell(xs, point[0]);
        lowestRow[column] = Math.min(lowestRow[column], cell(ys, point[1]));
      }
      int row = GRID;
      for (int column = 0; column < GRID; column++) {
        row = Math.min(row, lowestRow[column]);
        counts[column][row]++;
      }
    }
    for (int[] column : counts) {
      for (int row = 1; row < GRID; row++) {
        column[row] += column[row - 1];
      }
    }
    return counts;
  }

  /** The first cell whose upper line is not below the value; GRID if there is none. */
  private static int cell(double[] lines, double value) {
    int found = Arrays.binarySearch(lines, 1, lines.length, value + 0.0);
    return (found >= 0 ? found : -found - 1) - 1;
  }
}
