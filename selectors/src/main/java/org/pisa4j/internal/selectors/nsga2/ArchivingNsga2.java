package org.pisa4j.internal.selectors.nsga2;

import java.util.List;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/** NSGA-II with an external archive that is cut to size by crowding distance. */
final class ArchivingNsga2 extends BaseSelector {
  private List<Member> population = List.of();
  private List<Member> archive = List.of();

  ArchivingNsga2(Config config, Settings settings) {
    super(new RunContext(config, settings, false));
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    archive = Members.cutByCrowding(Members.front(Members.concat(archive, newcomers)), run.size());
    List<Member> candidates = Members.concat(population, newcomers);
    int count = run.config().alpha();
    if (!run.isExtended()) {
      candidates = Survival.aroundArchive(archive, candidates, count).members();
    }
    Ranking ranking = Survival.nsga2(candidates, count);
    population = ranking.members();
    return Answer.of(archive).keep(population).parents(run.mate(ranking));
  }
}
