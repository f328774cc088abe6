package org.pisa4j.tests.bench.budget;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/**
 * One of Optuna's samplers with its defaults, in a Python process that asks us for evaluations.
 *
 * @param sampler {@code tpe} or {@code gp}
 * @param random how many of the first designs are drawn at random; 0 for the sampler's default
 */
record Optuna(String sampler, int random) implements Optimiser {
  static final String PREFIX = "optuna-";

  private static final String PYTHON = System.getenv().getOrDefault("PISA4J_PYTHON", "python3");

  static boolean isInstalled() throws InterruptedException {
    try {
      return new ProcessBuilder(PYTHON, "-c", "import optuna, scipy, torch").start().waitFor() == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  @Override
  public void run(Problem problem, int evaluations, int seed) {
    Path script =
        Path.of(
            System.getProperty("pisa4j.root", "."), "tests/src/test/resources/bench/sampler.py");
    try {
      Process process =
          new ProcessBuilder(
                  PYTHON,
                  script.toString(),
                  sampler,
                  "" + seed,
                  "" + evaluations,
                  "" + random,
                  "" + problem.objectives().size(),
                  "" + problem.constraints().size(),
                  Numerals.line(
                      problem.variables().stream().mapToDouble(Variable::lower).toArray()),
                  Numerals.line(
                      problem.variables().stream().mapToDouble(Variable::upper).toArray()))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try (BufferedReader designs = process.inputReader(StandardCharsets.UTF_8);
          PrintStream answers =
              new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8)) {
        for (String line = designs.readLine(); line != null; line = designs.readLine()) {
          answers.println(Numerals.line(answer(problem, Numerals.parse(line))));
        }
      }
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("Optuna's " + sampler + " sampler failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Minimised objectives, then constraints that hold up to 0; one NaN for a failure. */
  private static double[] answer(Problem problem, double[] design) {
    Arrays.setAll(design, v -> problem.variables().get(v).nearest(design[v]));
    double[] values;
    try {
      values = problem.evaluate(design).clone();
    } catch (EvaluationException e) {
      return new double[] {Double.NaN};
    }
    if (Outcome.of(problem, values, "") instanceof Outcome.Failed) {
      return new double[] {Double.NaN};
    }
    int objectives = problem.objectives().size();
    for (int k = 0; k < objectives; k++) {
      values[k] = problem.objectives().get(k).minimised(values[k]);
    }
    for (int k = objectives; k < values.length; k++) {
      Constraint constraint = problem.constraints().get(k - objectives);
      double value = values[k] - Limited.of(problem, k - objectives);
      values[k] = constraint.relation() == Constraint.Relation.AT_LEAST_ZERO ? -value : value;
    }
    return values;
  }
}
