package org.pisa4j.tests.bench.budget;

import org.pisa4j.problem.Problem;
import org.pisa4j.solve.Solver;

/** Whatever spends a budget on a problem. */
interface Optimiser {

  void run(Problem problem, int evaluations, int seed);

  /** From a selector's name and KEY=VALUE words, all separated by commas. */
  static Optimiser ours(String text) {
    String[] words = text.split(",");
    return (problem, evaluations, seed) -> {
      Solver solver =
          Solver.of(problem).selector(words[0]).evaluations(evaluations).seed(seed).threads(1);
      for (int i = 1; i < words.length; i++) {
        solver = solver.set(words[i].split("=")[0], words[i].split("=")[1]);
      }
      solver.solve();
    };
  }
}
