package org.pisa4j.internal.variators.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.random.Rng;

/** Spreads points evenly over a front, with each objective scaled by its range. */
final class FrontSampler {
  private static final int CURVE_STEPS = 4_096;
  private static final int CANDIDATES_PER_POINT = 12;

  /** How far past its range a parameter is drawn, so that some candidates land on the rim. */
  private static final double OVERSHOOT = 0.04;

  private FrontSampler() {}

  /** Curves take time linear in the count, and surfaces quadratic. */
  static List<double[]> sample(List<Patch> patches, int count) {
    if (patches.isEmpty()) {
      return List.of();
    }
    return patches.stream().allMatch(patch -> patch.dimension() == 1)
        ? alongCurves(patches, count)
        : overSurfaces(patches, count);
  }

  private static List<double[]> alongCurves(List<Patch> patches, int count) {
    List<Patch> arcs = new ArrayList<>();
    List<double[]> ends = new ArrayList<>();
    for (Patch patch : patches) {
      for (Stretch stretch : patch.axes().get(0)) {
        arcs.add(new Patch(List.of(List.of(stretch)), patch.image()));
        ends.add(patch.image().apply(new double[] {stretch.from()}));
        ends.add(patch.image().apply(new double[] {stretch.to()}));
      }
    }
    double[] spans = spans(ends);
    List<double[]> lengths = arcs.stream().map(arc -> lengths(arc, spans)).toList();
    double total = lengths.stream().mapToDouble(length -> length[CURVE_STEPS]).sum();
    List<double[]> points = new ArrayList<>();
    for (int a = 0; a < arcs.size(); a++) {
      double[] length = lengths.get(a);
      int gaps = Math.max(1, (int) Math.round(count * length[CURVE_STEPS] / total) - 1);
      for (int i = 0; i <= gaps; i++) {
        double share = i == gaps ? 1 : shareAt(length, length[CURVE_STEPS] * i / gaps);
        double[] point = arcs.get(a).at(new double[] {share});
        // Where two arcs meet, one point stands for both.
        if (points.isEmpty() || gap(points.get(points.size() - 1), point, spans) > 1e-9) {
          points.add(point);
        }
      }
    }
    return points;
  }

  /** The length of an arc from its start to each step. */
  private static double[] lengths(Patch arc, double[] spans) {
    double[] lengths = new double[CURVE_STEPS + 1];
    double[] last = arc.at(new double[] {0});
    for (int i = 1; i <= CURVE_STEPS; i++) {
      double[] next = arc.at(new double[] {(double) i / CURVE_STEPS});
      lengths[i] = lengths[i - 1] + gap(last, next, spans);
      last = next;
    }
    return lengths;
  }

  private static double shareAt(double[] lengths, double length) {
    int found = Arrays.binarySearch(lengths, length);
    if (found >= 0) {
      return (double) found / CURVE_STEPS;
    }
    int before = -found - 2;
    double part = (length - lengths[before]) / (lengths[before + 1] - lengths[before]);
    return (before + part) / CURVE_STEPS;
  }

  private static List<double[]> overSurfaces(List<Patch> patches, int count) {
    List<double[]> candidates = new ArrayList<>();
    for (Patch patch : patches) {
      // These corners hold every objective's least and greatest value.
      for (int ones = 0; ones <= patch.dimension(); ones++) {
        double[] shares = new double[patch.dimension()];
        Arrays.fill(shares, 0, ones, 1);
        candidates.add(patch.at(shares));
      }
    }
    int corners = candidates.size();
    Rng rng = new Rng(1, Rng.Stream.INSTANCE);
    for (int i = 0; i < CANDIDATES_PER_POINT * count; i++) {
      Patch patch = patches.get(i % patches.size());
      double[] shares = new double[patch.dimension()];
      double overshoot = OVERSHOOT / shares.length;
      for (int d = 0; d < shares.length; d++) {
        shares[d] = WfgTransforms.clamp(rng.nextDouble() * (1 + 2 * overshoot) - overshoot);
      }
      candidates.add(patch.at(shares));
    }
    return farthestFirst(candidates, corners, count);
  }

  /** Takes the corners, and then always the candidate farthest from all those taken. */
  private static List<double[]> farthestFirst(List<double[]> candidates, int corners, int count) {
    double[] spans = spans(candidates);
    double[][] scaled = new double[candidates.size()][spans.length];
    for (int i = 0; i < scaled.length; i++) {
      double[] candidate = candidates.get(i);
      Arrays.setAll(scaled[i], j -> candidate[j] / spans[j]);
    }
    int[] first = Fronts.distinct(Arrays.copyOf(scaled, corners));
    int[] taken =
        Gaps.fill(scaled, first, Order.identity(scaled.length), first.length + count - corners);
    return Arrays.stream(taken).mapToObj(candidates::get).toList();
  }

  private static double[] spans(List<double[]> points) {
    double[] spans = new double[points.get(0).length];
    for (int j = 0; j < spans.length; j++) {
      int objective = j;
      var values = points.stream().mapToDouble(point -> point[objective]).summaryStatistics();
      spans[j] = values.getMax() - values.getMin();
    }
    return spans;
  }

  private static double gap(double[] a, double[] b, double[] spans) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += Benchmark.square((a[j] - b[j]) / spans[j]);
    }
    return Math.sqrt(sum);
  }
}
