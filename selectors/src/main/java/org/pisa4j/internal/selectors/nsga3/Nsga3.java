package org.pisa4j.internal.selectors.nsga3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.PopulationSelector;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/** Whole fronts survive, and of the last those that fill the emptiest niches. Mating is random. */
final class Nsga3 extends PopulationSelector {
  private final Normalisation normalisation;
  private final Map<Integer, Niches> nichesByCount = new HashMap<>();

  Nsga3(Config config, Settings settings) {
    super(config, settings);
    normalisation = new Normalisation(config.dim());
  }

  @Override
  protected Ranking survivors(List<Member> candidates, int count) {
    if (candidates.size() <= count) {
      return Ranking.equal(candidates);
    }
    List<Member> taken = new ArrayList<>();
    int certain = 0;
    for (int[] front : Fronts.group(Fronts.ranks(Members.objectives(candidates)))) {
      if (taken.size() < count) {
        certain = taken.size();
        taken.addAll(Members.pick(candidates, front));
      }
    }
    double[][] points = normalisation.apply(Members.objectives(taken));
    Niches niches =
        nichesByCount.computeIfAbsent(count, key -> new Niches(key, run.config().dim()));
    return Ranking.equal(Members.pick(taken, niches.fill(points, certain, count, run.rng())));
  }
}
