package org.pisa4j.internal.selectors.epsilonbox;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.thinning.ThinningSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * The default: the box archive as the survival rule, rebuilt in every generation. Unless the number
 * of boxes is given, it follows the wanted size.
 */
final class BoxSelector extends ThinningSelector {
  private static final double STEP = 1.03;

  private final boolean adaptive;
  private final double rounding;
  private final double[] counts;
  private Scaling limits;

  BoxSelector(Config config, Settings settings) {
    super(config, settings);
    adaptive = !settings.has(BoxKeys.BOXES);
    rounding = settings.get(BoxKeys.ROUNDING);
    counts = BoxKeys.counts(settings, config.dim());
    if (adaptive) {
      Arrays.fill(counts, StrictMath.pow(run.size(), 1.0 / Math.max(1, config.dim() - 1)));
    }
    if (!adaptive) {
      population.keepToTheArchive();
    }
    limits = Scaling.none(config.dim());
    run.trace().columns(List.of("boxes", "archive"));
    run.trace().numberedColumns(config.dim(), "lower", "upper");
  }

  @Override
  protected int[] thin(List<Member> front, double[][] points) {
    double[][] raw = Members.objectives(front);
    limits = Scaling.of(raw);
    int size = run.size();
    int[] all = Order.identity(points.length);
    if (adaptive && points.length <= size) {
      return all;
    }
    int[] kept = new Grid(limits, counts, rounding).holders(raw);
    while (adaptive && kept.length > size && counts[0] > 1) {
      resize(1 / STEP);
      kept = new Grid(limits, counts, rounding).holders(raw);
    }
    if (kept.length > size) {
      return Gaps.fill(points, anchors(points, kept, size), kept, size);
    }
    if (!adaptive) {
      return kept;
    }
    if (kept.length < size) {
      resize(STEP);
    }
    return Gaps.fill(points, kept, all, size);
  }

  /** Up to {@code most} of the holders that are best in some objective. */
  private static int[] anchors(double[][] points, int[] holders, int most) {
    int[] anchors = Gaps.minimisers(Fronts.pick(points, holders));
    for (int i = 0; i < anchors.length; i++) {
      anchors[i] = holders[anchors[i]];
    }
    return Arrays.copyOf(anchors, Math.min(most, anchors.length));
  }

  private void resize(double factor) {
    Arrays.fill(counts, Math.max(1, Math.min(BoxKeys.MOST_BOXES, counts[0] * factor)));
  }

  @Override
  protected double[] controls(int archived) {
    return BoxKeys.row(limits, counts.length, counts[0], archived);
  }
}
