package org.pisa4j.tests.bench.budget;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.problem.Problem;

/** A problem, and the reference front by which runs on it are scored. */
record Case(String name, Supplier<Problem> problem, Supplier<Case.Reference> reference) {

  /** The ideal point is scaled to 0 and the nadir to 1, and hypervolume is bounded by 1.1. */
  record Reference(Scaling scaling, double hypervolume) {
    static Reference of(double[][] front) {
      Scaling scaling = Scaling.of(front);
      return new Reference(scaling, new Reference(scaling, 100).percent(front));
    }

    double percent(double[][] front) {
      if (front.length == 0) {
        return 0;
      }
      double[] bound = new double[front[0].length];
      Arrays.fill(bound, 1.1);
      return 100 * Indicators.exactHypervolume(List.of(scaling.apply(front)), bound) / hypervolume;
    }
  }

  /** Against all designs of two long runs without surrogates. */
  static Case againstLongRuns(String name, Supplier<Problem> problem, int evaluations) {
    return new Case(
        name,
        problem,
        () ->
            Reference.of(
                FrontCache.get(
                    name + "-reference-" + evaluations,
                    () -> {
                      try (Recorder recorder = new Recorder(problem.get())) {
                        for (String selector : List.of("nsga2", "nearest-neighbour")) {
                          Optimiser.ours(
                                  selector.equals("nsga2")
                                      ? selector
                                      : selector + ",population=100,surrogates=off")
                              .run(recorder, evaluations, 1000);
                        }
                        return recorder.front();
                      }
                    })));
  }
}
