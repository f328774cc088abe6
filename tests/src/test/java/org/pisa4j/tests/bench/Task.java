package org.pisa4j.tests.bench;

import java.util.List;
import java.util.Map;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.traits.KnownFront;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/**
 * A problem and what an optimiser may spend on it.
 *
 * @param objectives ignored by a problem whose number is fixed
 * @param size the population, and the most points in the result
 */
public record Task(String name, int objectives, int evaluations, int size, boolean rotated) {
  /** With 3 objectives, 25,000 evaluations and 100 points. */
  public static Task of(String name) {
    return new Task(name, 3, 25_000, 100, false);
  }

  public Task withObjectives(int objectives) {
    return new Task(name, objectives, evaluations, size, rotated);
  }

  public Task withEvaluations(int evaluations) {
    return new Task(name, objectives, evaluations, size, rotated);
  }

  public Task withSize(int size) {
    return new Task(name, objectives, evaluations, size, rotated);
  }

  public Task rotate() {
    return new Task(name, objectives, evaluations, size, true);
  }

  public Problem problem() {
    Problem problem = original();
    return rotated
        ? new Rotated(problem)
        : name.endsWith(Shifted.SUFFIX) ? Shifted.of(problem) : problem;
  }

  /** A sample of the true front; empty if it is not known. */
  List<double[]> front() {
    if (OutsideSuite.has(name)) {
      return OutsideSuite.front(name);
    }
    try (Problem problem = original()) {
      return problem instanceof KnownFront known ? known.front(100) : List.of();
    }
  }

  private Problem original() {
    return OutsideSuite.has(name)
        ? OutsideSuite.problem(name)
        : Problems.CATALOGUE
            .find(name.replace(Shifted.SUFFIX, ""), "")
            .create(Settings.of(Map.of("objectives", Integer.toString(objectives))));
  }

  /** Its name, and whatever differs from {@link #of}. */
  String label() {
    Task usual = of(name);
    return name.substring(name.indexOf('.') + 1)
        + (rotated ? " rotated" : "")
        + (objectives == usual.objectives ? "" : " m=" + objectives)
        + (evaluations == usual.evaluations ? "" : " e=" + evaluations)
        + (size == usual.size ? "" : " size=" + size);
  }
}
