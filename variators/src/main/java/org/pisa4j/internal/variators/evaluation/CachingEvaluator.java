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
  private final EvaluationCache memory;

  CachingEvaluator(Evaluator inner, EvaluationCache memory) {
    this.inner = inner;
    this.memory = memory;
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    memory.asked(designs);
    Turn turn = new Turn(designs, listener);
    List<double[]> fresh = turn.recall();
    if (!fresh.isEmpty()) {
      inner.evaluate(fresh, turn::ended);
    }
  }

  @Override
  public void close() {
    try (memory) {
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
    synchronized List<double[]> recall() {
      List<double[]> fresh = new ArrayList<>();
      Map<Digest, List<Integer>> pending = new HashMap<>();
      for (int i = 0; i < designs.size(); i++) {
        Digest key = Digest.of(designs.get(i));
        Outcome known = memory.find(key);
        if (known != null) {
          outcomes[i] = known;
          listener.ended(i, known);
          continue;
        }
        List<Integer> twins = pending.computeIfAbsent(key, unused -> new ArrayList<>());
        if (twins.isEmpty()) {
          places.add(twins);
          fresh.add(designs.get(i));
        }
        twins.add(i);
      }
      settle();
      return fresh;
    }

    synchronized void ended(int index, Outcome outcome) {
      List<Integer> twins = places.get(index);
      memory.add(designs.get(twins.get(0)), outcome);
      twins.forEach(place -> outcomes[place] = outcome);
      settle();
      twins.forEach(place -> listener.ended(place, outcome));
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
      memory.settled(designs.subList(from, settled), known);
    }
  }
}
