package org.pisa4j.internal.selectors.breeding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;

/** The members that one generation is bred from, by their places in a ranking. */
final class Mates {
  private static final int NEIGHBOURS = 15;

  private final RunContext run;
  private final Ranking ranking;
  private final Scaling scaling;
  private double[][] points = {};
  private @Nullable Neighbours search;

  Mates(RunContext run, Ranking ranking, Scaling scaling) {
    this.run = run;
    this.ranking = ranking;
    this.scaling = scaling;
  }

  /** The winner of a mating tournament. */
  int parent() {
    return run.winner(ranking);
  }

  int any() {
    return run.rng().nextInt(ranking.members().size());
  }

  /** Not a copy. */
  double[] genes(int mate) {
    return ranking.members().get(mate).genes();
  }

  /** The members that are nearest to one in the objectives, itself included. */
  int[] neighbours(int mate) {
    if (search == null) {
      points = ranking.members().stream().map(this::point).toArray(double[][]::new);
      search = new Neighbours(points);
    }
    return search.nearest(points[mate], -1, NEIGHBOURS);
  }

  private double[] point(Member member) {
    return scaling.apply(
        member.feasible() || member.outputs().length == 0
            ? member.objectives()
            : Arrays.copyOf(member.outputs(), run.config().dim()));
  }
}
