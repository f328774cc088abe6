package org.pisa4j.internal.selectors.wasfga;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.thinning.ThinningSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * The default: each weight vector keeps its best point of the front. Where several agree, as beside
 * a gap in the front, their spare places go to the widest gaps in the region of interest, instead
 * of to the next-best points, which would be near-copies.
 */
final class WeightSelector extends ThinningSelector {
  private final Preference preference;
  private int winners;

  WeightSelector(Config config, Settings settings) {
    super(config, settings);
    preference = new Preference(settings, config.dim(), run.size());
    if (preference.isGiven()) {
      breeding.aimAt(preference.reference());
      population.keepToTheArchive();
    }
    run.trace().columns(List.of("winners", "archive"));
    run.trace().numberedColumns(config.dim(), "reference");
  }

  @Override
  protected int[] thin(List<Member> front, double[][] points) {
    preference.see(front);
    Achievement achievement = preference.onFront(front);
    Achievement.Table table = achievement.table(front);
    boolean[] none = new boolean[front.size()];
    boolean[] won = new boolean[front.size()];
    int[] kept = new int[achievement.slots()];
    winners = 0;
    for (int slot = 0; slot < kept.length; slot++) {
      int best = table.best(slot, none);
      if (!won[best]) {
        won[best] = true;
        kept[winners++] = best;
      }
    }
    kept = Arrays.copyOf(kept, winners);
    int[] spare = preference.isGiven() ? nearest(points, kept) : Order.identity(points.length);
    return Gaps.fill(points, kept, spare, run.size());
  }

  /**
   * The points in the region of interest, which is the box around the winners, and as many of the
   * nearest outside it as are needed to fill the archive.
   */
  private int[] nearest(double[][] points, int[] kept) {
    Scaling region = Scaling.of(Fronts.pick(points, kept));
    double[] distances = new double[points.length];
    int inside = 0;
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k < points[i].length; k++) {
        double beyond = Math.max(region.lower(k) - points[i][k], points[i][k] - region.upper(k));
        distances[i] = Math.max(distances[i], beyond);
      }
      inside += distances[i] > 0 ? 0 : 1;
    }
    int count = Math.max(inside, Math.min(run.size(), points.length));
    return Arrays.copyOf(Order.ascending(distances), count);
  }

  @Override
  protected double[] controls(int archived) {
    return preference.row(winners, archived);
  }
}
