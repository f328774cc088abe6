package org.pisa4j.tests.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;
import org.pisa4j.solve.Solution;
import org.pisa4j.solve.Solver;

/** One of our selectors, as {@code solve --in-process} runs it. */
record Ours(String label, String selector, Map<String, String> keys) implements Contender {
  /** From a selector's name and KEY=VALUE words, all separated by commas. */
  static Ours parse(String text) {
    String[] words = text.split(",");
    Map<String, String> keys = new LinkedHashMap<>();
    for (int i = 1; i < words.length; i++) {
      keys.put(words[i].split("=")[0], words[i].split("=")[1]);
    }
    return new Ours(text, words[0], keys);
  }

  @Override
  public double[][] run(Task task, int seed) {
    return run(task, seed, UnaryOperator.identity());
  }

  /** As a run that the user stops after so many of the task's evaluations. */
  double[][] stoppedAfter(long evaluations, Task task, int seed) {
    AtomicLong done = new AtomicLong();
    return run(
        task,
        seed,
        solver ->
            solver
                .listener(progress -> done.set(progress.evaluations()))
                .cancelWhen(() -> done.get() >= evaluations));
  }

  private double[][] run(Task task, int seed, UnaryOperator<Solver> control) {
    try (Problem problem = task.problem()) {
      Solver solver =
          Solver.of(problem)
              .selector(selector)
              .evaluations(task.evaluations())
              .seed(seed)
              .set("population", "" + task.size())
              .set("threads", "1");
      // Selectors are compared here, and surrogates by ./bench budget.
      if (Selectors.CATALOGUE.find(selector, "") instanceof MethodTraits traits
          && traits.isDefaultPreset(Settings.of(keys))) {
        solver = solver.set("surrogates", "off");
      }
      for (Map.Entry<String, String> key : keys.entrySet()) {
        solver = solver.set(key.getKey(), key.getValue());
      }
      double[][] points =
          control.apply(solver).solve().stream().map(Solution::objectives).toArray(double[][]::new);
      for (double[] point : points) {
        Arrays.setAll(point, k -> problem.objectives().get(k).minimised(point[k]));
      }
      return points;
    }
  }
}
