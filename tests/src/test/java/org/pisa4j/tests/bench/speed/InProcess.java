package org.pisa4j.tests.bench.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.solve.Solution;
import org.pisa4j.solve.Solver;
import org.pisa4j.tests.bench.Task;
import org.pisa4j.tests.support.Place;

/**
 * Whole runs on DTLZ2 in this JVM, beside the faster Java library. The hypervolumes show that the
 * work is no worse.
 */
final class InProcess {
  private InProcess() {}

  private interface Optimiser {
    List<double[]> run(int evaluations, int seed);
  }

  /** Times an optimiser with a new seed each time, and keeps the hypervolumes. */
  private static final class Scored implements Race.Timing {
    private final List<Double> volumes = new ArrayList<>();
    private final Optimiser optimiser;
    private final int evaluations;

    Scored(Optimiser optimiser, int evaluations) {
      this.optimiser = optimiser;
      this.evaluations = evaluations;
    }

    @Override
    public double seconds() {
      List<double[]> result = new ArrayList<>();
      double seconds =
          Race.time(() -> result.addAll(optimiser.run(evaluations, volumes.size() + 1)));
      volumes.add(Indicators.exactHypervolume(result, new double[] {1.1, 1.1, 1.1}));
      return seconds;
    }

    String hypervolume() {
      return Numbers.rounded(volumes.stream().sorted().toList().get(volumes.size() / 2), 3);
    }
  }

  static void usual(Place scratch) throws Exception {
    race("nsga2", "nsga2", 100, 3, scratch);
    race("spea2", "spea2", 100, 20, scratch);
    race("ibea indicator=hypervolume", "ibea", 100, 4, scratch);
    race("wasf-ga reference=0,0,0 variant=1A", "wasf-ga", 100, 5, scratch);
    for (String method : List.of("nearest-neighbour", "sphere", "epsilon-box", "wasf-ga")) {
      race(method, "nsga2", 100, method.equals("nearest-neighbour") ? 3 : 1, scratch);
    }
  }

  /** Its paper reports 0.90 to 1.07 times NSGA-II's time. */
  static void scmga(Place scratch) throws Exception {
    for (String problem : List.of("dtlz2", "extrusion")) {
      Solver solver =
          Solver.of(Task.of(problem).problem())
              .evaluations(100L * Race.sized(problem.equals("dtlz2") ? 300 : 30))
              .set("threads", "1");
      new Race("`sphere preset=paper` on `" + problem + "`", "our `nsga2` with an archive")
          .rounds(5, 3)
          .within(
              1.07,
              () -> Race.time(solver.selector("sphere").set("preset", "paper")::solve),
              () ->
                  Race.time(
                      solver
                              .selector("nsga2")
                              .set("external_archive", "true")
                              .set("individual_recombination_probability", "0.9")
                          ::solve));
    }
  }

  static void large(Place scratch) throws Exception {
    race("nsga2", "nsga2", 1000, 20, scratch);
  }

  private static void race(
      String settings, String rival, int population, double target, Place scratch)
      throws Exception {
    String[] words = settings.split("[ =]");
    Optimiser ours =
        (evaluations, seed) -> {
          Solver solver =
              Solver.of(Task.of("dtlz2").problem())
                  .selector(words[0])
                  .set("population", "" + population)
                  .evaluations(evaluations)
                  .seed(seed);
          for (int i = 1; i < words.length; i += 2) {
            solver = solver.set(words[i], words[i + 1]);
          }
          return solver.solve().stream().map(Solution::objectives).toList();
        };
    Map<String, Optimiser> peers =
        new TreeMap<>(
            Map.of(
                "jMetal",
                (evaluations, seed) ->
                    JavaPeers.jmetal(rival, population, evaluations, seed, scratch)));
    if (!rival.equals("wasf-ga")) {
      peers.put(
          "MOEA Framework",
          (evaluations, seed) -> JavaPeers.moea(rival, population, evaluations, seed));
    }
    int budget = population * Race.sized(250);
    // Short runs warm all three up, and the last of them picks the faster library.
    Map<String, Double> trials = new TreeMap<>();
    for (int i = 0; i < Race.sized(population > 100 ? 2 : 8); i++) {
      ours.run(budget, 0);
      peers.forEach(
          (name, peer) ->
              trials.put(
                  name, Race.time(() -> peer.run(Math.max(2 * population, budget / 10), 0))));
    }
    String faster = Collections.min(trials.keySet(), Comparator.comparing(trials::get));
    boolean slow = rival.equals("spea2") || population > 100;
    Scored mine = new Scored(ours, budget);
    Scored theirs = new Scored(peers.get(faster), budget);
    new Race("`" + settings + "`, population " + population, faster + "'s `" + rival + "`")
        .rounds(slow ? 3 : 9, slow ? 1 : 10)
        .remark(() -> "; hypervolume " + mine.hypervolume() + " against " + theirs.hypervolume())
        .faster(target, mine, theirs);
  }
}
