package org.pisa4j.internal.selectors.breeding;

import org.pisa4j.internal.selectors.base.RunContext;

/**
 * The first part of a run, in which all that hastens convergence waits until the front has been
 * explored. From the start, it leads three runs in four into the deceptive optimum of WFG9.
 *
 * @param share of the budget
 */
record WarmUp(RunContext run, double share) {
  /** Plain PISA tells no budget, so the warm-up is a share of the usual one. */
  private static final int USUAL_GENERATIONS = 250;

  boolean isOver() {
    return (double) run.used() >= evaluations();
  }

  boolean isHalfOver() {
    return (double) run.used() >= evaluations() / 2;
  }

  private double evaluations() {
    return share
        * (double)
            (run.budget() > 0 ? run.budget() : (long) USUAL_GENERATIONS * run.config().lambda());
  }
}
