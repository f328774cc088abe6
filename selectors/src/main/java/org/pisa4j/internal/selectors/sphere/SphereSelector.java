package org.pisa4j.internal.selectors.sphere;

import java.util.List;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.thinning.ThinningSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/** The default: sphere thinning as the survival rule, held to the wanted size in every turn. */
final class SphereSelector extends ThinningSelector {
  private final Radius radius;

  SphereSelector(Config config, Settings settings) {
    super(config, settings);
    radius = new Radius(settings, config.dim(), run.size());
    run.trace().columns(List.of("rho", "archive"));
  }

  @Override
  protected int[] thin(List<Member> front, double[][] points) {
    int[] all = Order.identity(points.length);
    // The controller rests while all points fit, or it would wind the radius down to nothing.
    if (points.length <= run.size()) {
      return all;
    }
    Spheres spheres = new Spheres(points, all);
    int[] kept = spheres.thin(radius.value());
    radius.update(kept.length);
    if (kept.length > run.size()) {
      kept = radius.thinToAtMost(spheres, run.size());
    }
    return Gaps.fill(points, kept, all, run.size());
  }

  @Override
  protected double[] controls(int archived) {
    return new double[] {radius.value(), archived};
  }
}
