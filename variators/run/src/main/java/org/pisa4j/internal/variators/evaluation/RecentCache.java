package org.pisa4j.internal.variators.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/** For a run with no journal: the outcomes last used, in a few megabytes. */
final class RecentCache implements EvaluationCache {
  private static final int BYTES = 16 << 20;
  private static final int BYTES_BESIDE_VALUES = 200;

  private final Map<Digest, Outcome> outcomes = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  RecentCache(Problem problem) {
    int values = Derived.width(problem);
    capacity = BYTES / (BYTES_BESIDE_VALUES + Double.BYTES * values);
  }

  @Override
  public @Nullable Outcome find(double[] design) {
    return outcomes.get(Digest.of(design));
  }

  @Override
  public void add(Job job, Outcome outcome, double seconds) {
    outcomes.put(Digest.of(job.design()), outcome);
    if (outcomes.size() > capacity) {
      outcomes.remove(outcomes.keySet().iterator().next());
    }
  }
}
