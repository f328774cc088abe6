package org.pisa4j.internal.selectors.wasfga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The segment, secant and advanced steps of variants 2 and 4. All stay within the bounds. */
final class Steps {
  private static final Parameter<Double> PICK =
      Parameter.real(
              "pick_probability",
              0.001,
              1,
              "variants 3 and 4: chance that a step changes a variable")
          .unset("1/n");
  private static final Parameter<Boolean> DISTINCT =
      Parameter.flag("distinct", "variant 4: never pair a slot's holder with itself").orElse(false);

  static final List<Parameter<?>> KEYS = List.of(PICK, DISTINCT);

  /** Scores that differ by less give a secant no slope. */
  private static final double FLAT = 1e-12;

  private final RunContext run;
  private final Optional<Double> pick;
  private final boolean distinct;

  Steps(RunContext run, Settings settings) {
    this.run = run;
    pick = settings.find(PICK);
    distinct = settings.get(DISTINCT);
  }

  /** For each dominated solution, a random point on the way to the nearest of the external list. */
  List<double[]> segments(List<Member> dominated, List<Member> external, Achievement achievement) {
    Neighbours neighbours = new Neighbours(achievement.offsets(external));
    double[][] queries = achievement.offsets(dominated);
    List<double[]> points = new ArrayList<>(queries.length);
    for (int i = 0; i < queries.length; i++) {
      Member nearest = external.get(neighbours.nearest(queries[i], -1));
      points.add(run.along(dominated.get(i).genes(), nearest.genes(), run.rng().nextDouble()));
    }
    return points;
  }

  /** For each slot, where the line through its last two holders would reach a score of 0. */
  List<double[]> secants(List<Member> holders, List<Member> earlier, Achievement achievement) {
    List<double[]> points = new ArrayList<>();
    for (int slot = 0; slot < Math.min(holders.size(), earlier.size()); slot++) {
      Member before = earlier.get(slot);
      Member now = holders.get(slot);
      double[] scores = achievement.table(List.of(before, now)).scores(slot);
      if (Math.abs(scores[0] - scores[1]) >= FLAT) {
        points.add(run.along(now.genes(), before.genes(), -scores[1] / (scores[0] - scores[1])));
      }
    }
    return points;
  }

  /**
   * For each slot, its best of the external list, with some variables moved away from its holder.
   */
  List<double[]> advanced(List<Member> holders, List<Member> external, Achievement achievement) {
    Achievement.Table table = achievement.table(external);
    boolean[] barred = new boolean[external.size()];
    List<double[]> points = new ArrayList<>(holders.size());
    for (int slot = 0; slot < holders.size(); slot++) {
      Member holder = holders.get(slot);
      int best = table.best(slot, barred);
      // By value, since the holder may be a copy of the listed solution.
      if (distinct && barred.length > 1 && external.get(best).against(holder) == Dominance.EQUAL) {
        int same = best;
        barred[same] = true;
        best = table.best(slot, barred);
        barred[same] = false;
      }
      double[] point = external.get(best).genes().clone();
      for (int v : pickVariables()) {
        point[v] = run.clamp(v, point[v] + run.rng().nextDouble() * (point[v] - holder.genes()[v]));
      }
      points.add(point);
    }
    return points;
  }

  /** One or more variables, each by the same chance. */
  int[] pickVariables() {
    int[] picked = new int[run.variables()];
    double probability = pick.orElse(1.0 / picked.length);
    int count = 0;
    while (count == 0) {
      for (int v = 0; v < picked.length; v++) {
        if (run.rng().chance(probability)) {
          picked[count++] = v;
        }
      }
    }
    return Arrays.copyOf(picked, count);
  }
}
