package org.pisa4j.internal.assess.attainment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Attainment surfaces in two and three objectives. */
public final class Surfaces {
  /** A point of a run. In two objectives z is 0. No coordinate is -0.0, so that sorts see ties. */
  private record RunPoint(double x, double y, double z, int run) {
    static List<RunPoint> of(List<List<double[]>> runs) {
      List<RunPoint> points = new ArrayList<>();
      for (int run = 0; run < runs.size(); run++) {
        for (double[] p : runs.get(run)) {
          points.add(new RunPoint(p[0] + 0.0, p[1] + 0.0, p.length > 2 ? p[2] + 0.0 : 0, run));
        }
      }
      return points;
    }
  }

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
    List<RunPoint> points = RunPoint.of(runs);
    points.sort(Comparator.comparingDouble(RunPoint::z));
    Comparator<RunPoint> byX = Comparator.comparingDouble(RunPoint::x);
    List<double[]> surface = new ArrayList<>();
    List<RunPoint> active = new ArrayList<>();
    List<RunPoint> before = List.of();
    for (int next = 0; next < points.size(); ) {
      double z = points.get(next).z();
      while (next < points.size() && points.get(next).z() == z) {
        active.add(points.get(next++));
      }
      // Nearly in order already, which makes this sort fast.
      active.sort(byX);
      List<RunPoint> corners = corners(level, active, runs.size());
      int old = 0;
      for (RunPoint corner : corners) {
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

  /** The surface in two objectives. Drops the points that their own run already attains. */
  private static List<RunPoint> corners(int level, List<RunPoint> byX, int runs) {
    double[] lowest = new double[runs];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    double[] rising = lowest.clone();
    List<RunPoint> corners = new ArrayList<>();
    double height = Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int i = 0; i < byX.size(); i++) {
      RunPoint step = byX.get(i);
      if (step.y() < lowest[step.run()]) {
        lower(rising, lowest[step.run()], step.y());
        lowest[step.run()] = step.y();
        byX.set(kept++, step);
      }
      boolean lastAtX = i + 1 == byX.size() || byX.get(i + 1).x() != step.x();
      if (lastAtX && rising[level - 1] < height) {
        height = rising[level - 1];
        corners.add(new RunPoint(step.x(), height, 0, 0));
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
