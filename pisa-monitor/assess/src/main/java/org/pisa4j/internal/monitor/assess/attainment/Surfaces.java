package org.pisa4j.internal.monitor.assess.attainment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Attainment surfaces in two and three objectives. */
public final class Surfaces {
  private Surfaces() {}

  /**
   * The least vectors that at least {@code level} of the runs attain, in lexicographic order.
   *
   * <p>A sweep rises through the third objective. At each height it finds the surface of the first
   * two; the corners that were not there before lie on the whole surface. Only the points that
   * still shape their run's staircase are carried upward. With N points that costs O(N log N) in
   * two objectives and O(N²) in three, besides the upkeep of the runs' order.
   *
   * @param level from 1 to the number of runs, empty ones included
   */
  public static List<double[]> at(int level, List<List<double[]>> runs, int objectives) {
    List<Step> steps = Step.of(runs);
    steps.sort(Comparator.comparingDouble(Step::z));
    Comparator<Step> byX = Comparator.comparingDouble(Step::x);
    List<double[]> surface = new ArrayList<>();
    List<Step> active = new ArrayList<>();
    List<Step> before = List.of();
    for (int next = 0; next < steps.size(); ) {
      double z = steps.get(next).z();
      while (next < steps.size() && steps.get(next).z() == z) {
        active.add(steps.get(next++));
      }
      // Nearly in order already, which this sort turns to account.
      active.sort(byX);
      List<Step> corners = corners(level, active, runs.size());
      int old = 0;
      for (Step corner : corners) {
        while (old < before.size() && before.get(old).x() < corner.x()) {
          old++;
        }
        if (old == before.size() || !before.get(old).equals(corner)) {
          surface.add(Arrays.copyOf(new double[] {corner.x(), corner.y(), z}, objectives));
        }
      }
      before = corners;
    }
    surface.sort(Arrays::compare);
    return surface;
  }

  /** The surface in two objectives. Drops the steps that their own run already attains. */
  private static List<Step> corners(int level, List<Step> byX, int runs) {
    double[] lowest = new double[runs];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    double[] rising = lowest.clone();
    List<Step> corners = new ArrayList<>();
    double height = Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int i = 0; i < byX.size(); i++) {
      Step step = byX.get(i);
      if (step.y() < lowest[step.run()]) {
        lower(rising, lowest[step.run()], step.y());
        lowest[step.run()] = step.y();
        byX.set(kept++, step);
      }
      boolean lastAtX = i + 1 == byX.size() || byX.get(i + 1).x() != step.x();
      if (lastAtX && rising[level - 1] < height) {
        height = rising[level - 1];
        corners.add(new Step(step.x(), height, 0, 0));
      }
    }
    byX.subList(kept, byX.size()).clear();
    return corners;
  }

  private static void lower(double[] rising, double from, double to) {
    int place = Arrays.binarySearch(rising, from);
    for (; place > 0 && rising[place - 1] > to; place--) {
      rising[place] = rising[place - 1];
    }
    rising[place] = to;
  }
}
