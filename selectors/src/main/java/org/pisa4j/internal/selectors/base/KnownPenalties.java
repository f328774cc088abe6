package org.pisa4j.internal.selectors.base;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Penalties;

/**
 * The penalty that each objective has shown so far. An archive that scaled by one would see no
 * difference among the sound values.
 */
public final class KnownPenalties {
  private final double[] least;
  private boolean any;

  /** Knows of none yet. */
  public KnownPenalties(int dim) {
    least = new double[dim];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  /** Only a value that differing members share counts, since a far outlier is no penalty. */
  public void learn(List<Member> members) {
    double[][] points = Members.objectives(Members.feasible(members));
    double[] values = new double[points.length];
    for (int k = 0; k < least.length; k++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = points[i][k];
      }
      double penalty = Penalties.least(values);
      if (penalty < least[k] && isShared(points, k, penalty)) {
        least[k] = penalty;
        any = true;
      }
    }
  }

  private static boolean isShared(double[][] points, int objective, double value) {
    List<double[]> having = Arrays.stream(points).filter(one -> one[objective] == value).toList();
    return having.stream().anyMatch(one -> !Arrays.equals(one, having.get(0)));
  }

  /** The members to scale by: those without a penalty, unless no feasible one is. */
  public List<Member> without(List<Member> members) {
    if (!any) {
      return members;
    }
    List<Member> sound = Members.feasible(members);
    sound.removeIf(this::isPenalised);
    return sound.isEmpty() ? members : sound;
  }

  private boolean isPenalised(Member member) {
    for (int k = 0; k < least.length; k++) {
      if (member.objectives()[k] >= least[k]) {
        return true;
      }
    }
    return false;
  }
}
