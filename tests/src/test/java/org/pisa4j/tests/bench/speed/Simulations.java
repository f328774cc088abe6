package org.pisa4j.tests.bench.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.LocalEvaluator;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;
import org.pisa4j.solve.Solver;
import org.pisa4j.tests.bench.Task;
import org.pisa4j.tests.bench.models.ModelsBenchmark;
import org.pisa4j.tests.bench.models.PlainExtruder;
import org.pisa4j.tests.support.Place;

/** The engineering models, and a user's simulator on many threads. */
final class Simulations {
  private Simulations() {}

  private static double perDesign(Evaluator evaluator, List<double[]> designs) {
    return Race.time(() -> evaluator.evaluate(designs)) / designs.size();
  }

  static void models(Place scratch) throws Exception {
    for (String name : List.of("hpt", "extrusion")) {
      Problem problem = Task.of(name).problem();
      List<double[]> designs =
          ModelsBenchmark.designs(problem, Race.sized(name.equals("hpt") ? 200 : 1000));
      try (Evaluator one = new LocalEvaluator(problem, 1);
          Evaluator two = new LocalEvaluator(problem, 2)) {
        if (name.equals("hpt")) {
          new Race("`hpt` per design, in a batch", "one at a time")
              .rounds(7, 3)
              .faster(
                  3,
                  () -> perDesign(one, designs),
                  () -> Race.time(() -> designs.forEach(problem::evaluate)) / designs.size());
        } else {
          new Race("`extrusion` per design", "its equations, computed as written")
              .rounds(7, 2)
              .faster(
                  2,
                  () -> perDesign(one, designs),
                  () -> Race.time(() -> designs.forEach(PlainExtruder::evaluate)) / designs.size());
        }
        new Race("`" + name + "` per design, on two threads", "one thread")
            .rounds(7, 2)
            .faster(1.8, () -> perDesign(two, designs), () -> perDesign(one, designs));
      }
    }
  }

  static void sleepers(Place here) throws Exception {
    here.write("sleeper.sh", "while read -r x; do sleep 0.05; echo \"$x 1\"; done\n");
    Path file =
        here.write(
            "sleeper.toml",
            "command = ['sh', 'sleeper.sh']\nvariable = [{name = 'x', lower = 0, upper = 1}]\nobjective = [{name = 'a'}, {name = 'b'}]");
    IntFunction<Race.Timing> solve =
        threads ->
            () -> {
              // About ten seconds for either side, start-up included.
              int evaluations = Math.max(32, threads * Race.sized(192));
              FileUtils.deleteQuietly(here.resolve("journal").toFile());
              try (Problem problem = ProblemFile.provider(file).create(Settings.NONE)) {
                Solver solver =
                    Solver.of(problem)
                        .evaluations(evaluations)
                        .set("population", "32")
                        .set("surrogates", "off")
                        .set("threads", "" + threads)
                        .set("journal", here.resolve("journal").toString());
                return Race.time(solver::solve) / evaluations;
              }
            };
    new Race("A simulator that sleeps 50 ms, on 16 threads", "one thread")
        .cold()
        .rounds(3, 0)
        .faster(12, solve.apply(16), solve.apply(1));
  }
}
