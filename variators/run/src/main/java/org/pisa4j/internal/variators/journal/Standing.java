package org.pisa4j.internal.variators.journal;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.definition.ProblemFacts;

/**
 * Where a journal's run stands.
 *
 * @param problem its last edition; null while it knows no design, and so has nothing to lose
 * @param leg the last
 * @param former whether an earlier format gave that leg the digest of its settings
 * @param designs that have been evaluated
 * @param spent what counts against the budget; a design that was asked for twice counts twice
 * @param edited whether the problem was edited after that leg began
 * @param shared whether runs that have nothing to do with each other use the journal
 * @param retried whether failures were tried again since a leg last finished
 * @param endings the {@link Leg#run} of each finished leg that its seed alone would not give
 */
public record Standing(
    @Nullable ProblemFacts problem,
    Leg leg,
    boolean former,
    int designs,
    int failures,
    long spent,
    boolean edited,
    boolean finished,
    boolean shared,
    boolean retried,
    Set<String> endings) {
  public static final Standing NONE =
      new Standing(null, Leg.NONE, false, 0, 0, 0, false, false, false, false, Set.of());
}
