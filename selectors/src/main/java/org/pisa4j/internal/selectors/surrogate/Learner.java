package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Order;

/**
 * Fits one output turn after turn. It keeps a kernel for the plain values and one for warped ones,
 * and uses whichever predicts left-out designs better.
 */
final class Learner {
  private static final int FIRST_ITERATIONS = 25;
  private static final int LATER_ITERATIONS = 12;

  private Kernel plain;
  private Kernel warped;
  private boolean warps;
  private boolean hasLearnt;

  Learner(Kernel first) {
    plain = first;
    warped = first;
  }

  /**
   * A model of some values.
   *
   * @param centre the value near which errors matter most
   * @param learning false to keep the kernels and the choice between them, which is much quicker
   */
  GaussianProcess fit(double[][] designs, double[] values, double centre, boolean learning) {
    List<Warp> all = Warp.candidates(values, centre);
    List<Warp> linear = all.subList(0, 1);
    List<Warp> curved = all.size() > 1 ? all.subList(1, all.size()) : linear;
    if (hasLearnt && !learning) {
      return GaussianProcess.fit(designs, values, warps ? curved : linear, warps ? warped : plain);
    }
    int iterations = hasLearnt ? LATER_ITERATIONS : FIRST_ITERATIONS;
    hasLearnt = true;
    GaussianProcess first = GaussianProcess.fit(designs, values, linear, plain).learn(iterations);
    GaussianProcess second = GaussianProcess.fit(designs, values, curved, warped).learn(iterations);
    plain = first.kernel();
    warped = second.kernel();
    int[] order = Order.ascending(Arrays.stream(values).map(v -> Math.abs(v - centre)).toArray());
    int[] nearest = Arrays.copyOf(order, (order.length + 1) / 2);
    warps = second.leftOutError(values, nearest) < first.leftOutError(values, nearest);
    return warps ? second : first;
  }
}
