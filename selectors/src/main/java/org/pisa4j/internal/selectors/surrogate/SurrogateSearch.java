package org.pisa4j.internal.selectors.surrogate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.selectors.base.Generation;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Recalled;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.equality.Equalities;
import org.pisa4j.protocol.Settings;

/** Decides in which turns surrogates propose the generation, and has them do so. */
public final class SurrogateSearch {
  private final RunContext run;
  private final Equalities equalities;
  private final Settings settings;
  private double @Nullable [] reference;
  private @Nullable Proposer proposer;

  public SurrogateSearch(RunContext run, Equalities equalities, Settings settings) {
    this.equalities = equalities;
    this.run = run;
    this.settings = settings;
  }

  /**
   * Before the first turn: spends evaluations only on what this point, in wire values, asks for.
   */
  public void aimAt(double[] point) {
    reference = point.clone();
  }

  /** Whether this turn is one for the surrogates. */
  public boolean isActive() {
    boolean expensive = run.details().filter(Details::expensive).isPresent();
    return run.hasGenes()
        && run.used() < SmallBudget.modelled(settings, run.budget(), expensive, run.variables());
  }

  /** Whether they add to a generation: not outside their turns, or with nothing to offer. */
  public boolean propose(
      List<Member> newcomers, Recalled past, Ranking population, Generation next) {
    if (!isActive()) {
      proposer = null;
      return false;
    }
    if (proposer == null) {
      proposer = new Proposer(run, equalities, reference);
    }
    int room = next.room();
    proposer.propose(newcomers, past, population, next);
    return next.room() < room;
  }
}
