package org.pisa4j.internal.selectors.ibea;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.PopulationSelector;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/** IBEA's environmental selection: drop the least fit, update the rest, and repeat. O(m N²). */
final class Ibea extends PopulationSelector {
  private final boolean hypervolume;
  private final double kappa;
  private final double rho;

  Ibea(Config config, Settings settings) {
    super(config, settings);
    String indicator = settings.get(IbeaProvider.INDICATOR);
    hypervolume = indicator.equals("hypervolume") || indicator.equals("1");
    kappa = settings.get(IbeaProvider.KAPPA);
    rho = settings.get(IbeaProvider.RHO);
  }

  @Override
  protected Ranking survivors(List<Member> candidates, int count) {
    double[][] raw = Members.objectives(candidates);
    double[][] points = Scaling.of(raw).apply(raw);
    Pressure pressure =
        hypervolume
            ? new HypervolumePressure(points, kappa, rho)
            : new EpsilonPressure(points, kappa);
    double[] fitness = pressure.fitness(points.length);
    double[] row = new double[points.length];
    for (int alive = points.length; alive > count; alive--) {
      int worst = leastFit(fitness);
      pressure.row(worst, row);
      for (int b = 0; b < row.length; b++) {
        fitness[b] += row[b];
      }
      fitness[worst] = Double.POSITIVE_INFINITY;
    }
    List<Member> survivors = new ArrayList<>();
    double[] merits = new double[Math.min(count, points.length)];
    for (int i = 0; i < points.length; i++) {
      if (fitness[i] < Double.POSITIVE_INFINITY) {
        merits[survivors.size()] = fitness[i];
        survivors.add(candidates.get(i));
      }
    }
    return new Ranking(survivors, new int[merits.length], merits);
  }

  private static int leastFit(double[] fitness) {
    int worst = 0;
    double least = fitness[0];
    for (int i = 1; i < fitness.length; i++) {
      if (fitness[i] <= least) {
        worst = i;
        least = fitness[i];
      }
    }
    return worst;
  }
}
