package org.pisa4j.internal.variators.evaluation;

import org.pisa4j.internal.variators.journal.Call;

/**
 * A call that is under way.
 *
 * @param order how many calls this process had started before it
 * @param started by {@link System#nanoTime}
 */
record Job(Call call, long order, long started) {
  double[] design() {
    return call.design();
  }
}
