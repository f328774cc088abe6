package org.pisa4j.internal.selectors.wasfga;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/**
 * The achievement scalarising functions of one moment, one for each slot. With t = w · (f - q) in
 * each objective, a score is max t + η Σ t, and lower is better. Immutable.
 */
final class Achievement {
  private final double[][] weights;
  private final double[] origin;
  private final Scaling scaling;
  private final double augmentation;

  Achievement(double[][] weights, double[] reference, Scaling scaling, double augmentation) {
    this.weights = weights;
    this.scaling = scaling;
    this.augmentation = augmentation;
    origin = scaling.apply(reference);
  }

  int slots() {
    return weights.length;
  }

  /** Feasible members as scaled offsets from the reference point. */
  double[][] offsets(List<Member> members) {
    double[][] offsets = scaling.apply(Members.objectives(members));
    for (double[] offset : offsets) {
      for (int k = 0; k < offset.length; k++) {
        offset[k] -= origin[k];
      }
    }
    return offsets;
  }

  /** The scores of some feasible members. */
  Table table(List<Member> members) {
    return new Table(offsets(members));
  }

  /** Holds one objective in each array, so that the JIT can score several members at once. */
  final class Table {
    private final double[][] columns;
    private final double[] scores;
    private final double[] sums;

    private Table(double[][] offsets) {
      columns = offsets.length == 0 ? offsets : Fronts.columns(offsets);
      scores = new double[offsets.length];
      sums = new double[offsets.length];
    }

    /** Each member's score in a slot. The next call overwrites the array. */
    double[] scores(int slot) {
      Arrays.fill(scores, Double.NEGATIVE_INFINITY);
      Arrays.fill(sums, 0);
      for (int k = 0; k < columns.length; k++) {
        double weight = weights[slot][k];
        double[] column = columns[k];
        for (int i = 0; i < scores.length; i++) {
          double term = weight * column[i];
          scores[i] = Math.max(scores[i], term);
          sums[i] += term;
        }
      }
      for (int i = 0; i < scores.length; i++) {
        scores[i] += augmentation * sums[i];
      }
      return scores;
    }

    /** The first member with the lowest score in a slot that is not barred; -1 if all are. */
    int best(int slot, boolean[] barred) {
      double[] all = scores(slot);
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < all.length; i++) {
        if (all[i] < least && !barred[i]) {
          least = all[i];
          best = i;
        }
      }
      return best;
    }

    /** A member's score in the slot of the last call. */
    double lastScore(int member) {
      return scores[member];
    }
  }
}
