package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Digest;

/** Passes on only the designs that are new, each once however often a batch holds it. */
final class CachingEvaluator implements Evaluator {
  private final Evaluator inner;
  private final EvaluationCache cache;

  CachingEvaluator(Evaluator inner, EvaluationCache cache) {
    this.inner = inner;
    this.cache = cache;
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    cache.asked(designs);
    Turn turn = new Turn(designs, listener);
    List<double[]> fresh = turn.lookUp();
    if (!fresh.isEmpty()) {
      inner.evaluate(fresh, turn::ended);
    }
  }

  @Override
  public void close() {
    try (cache) {
      inner.close();
    }
  }

  private final class Turn {
    private final List<double[]> designs;
    private final Listener listener;
    private final @Nullable Outcome[] outcomes;

    /** For each new design, its places in the batch. */
    private final List<List<Integer>> places = new ArrayList<>();

    private int settled;

    Turn(List<double[]> designs, Listener listener) {
      this.designs = designs;
      this.listener = listener;
      this.outcomes = new Outcome[designs.size()];
    }

    /** Answers what is known, and returns the rest. */
    synchronized List<double[]> lookUp() {
      List<double[]> fresh = new ArrayList<>();
      Map<Digest, List<Integer>> pending = new HashMap<>();
      for (int i = 0; i < designs.size(); i++) {
        Digest key = Digest.of(designs.get(i));
        Outcome known = cache.find(key);
        if (known != null) {
          outcomes[i] = known;
          listener.ended(i, known);
          continue;
        }
        List<Integer> repeats = pending.computeIfAbsent(key, unused -> new ArrayList<>());
        if (repeats.isEmpty()) {
          places.add(repeats);
          fresh.add(designs.get(i));
        }
        repeats.add(i);
      }
      settle();
      return fresh;
    }

    synchronized void ended(int index, Outcome outcome) {
      List<Integer> repeats = places.get(index);
      cache.add(designs.get(repeats.get(0)), outcome);
      repeats.forEach(place -> outcomes[place] = outcome);
      settle();
      repeats.forEach(place -> listener.ended(place, outcome));
    }

    private void settle() {
      int from = settled;
      List<Outcome> known = new ArrayList<>();
      for (; settled < outcomes.length; settled++) {
        Outcome outcome = outcomes[settled];
        if (outcome == null) {
          break;
        }
        known.add(outcome);
      }
      cache.settled(designs.subList(from, settled), known);
    }
  }
}
