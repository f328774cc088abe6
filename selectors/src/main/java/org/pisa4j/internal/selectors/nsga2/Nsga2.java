package org.pisa4j.internal.selectors.nsga2;

import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.PopulationSelector;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/** NSGA-II as published: the result is the population's first front. */
final class Nsga2 extends PopulationSelector {
  Nsga2(Config config, Settings settings) {
    super(config, settings);
  }

  @Override
  protected Ranking survivors(List<Member> candidates, int count) {
    return Survival.nsga2(candidates, count);
  }

  @Override
  protected List<Member> front(Ranking survivors) {
    return survivors.distinctFirstRank();
  }
}
