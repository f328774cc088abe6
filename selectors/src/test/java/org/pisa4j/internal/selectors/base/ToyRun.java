package org.pisa4j.internal.selectors.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;

/**
 * A strict in-memory variator (SBX and polynomial mutation) that drives one selector and fails on
 * any breach of the protocol. It reuses an id in the very next turn, as ETH's variators do.
 */
public final class ToyRun {
  private static final double WORST = 1e4;

  private final ToyProblem problem;
  private final Config config;
  private final boolean extended;
  private final long budget;
  private final Rng rng;
  private Map<Integer, Individual> alive = new HashMap<>();
  private boolean genes;
  private long used;
  private Selection last;

  public ToyRun(ToyProblem problem, Config config, boolean extended, long budget, long seed) {
    this.problem = problem;
    this.config = config;
    this.extended = extended;
    this.budget = budget;
    genes = extended;
    rng = new Rng(seed, Rng.Stream.VARIATOR);
  }

  /** Spends the budget, closes the selector and returns the result. */
  public List<Individual> finish(Selector selector) {
    return finish(selector, run -> {});
  }

  /** As above, with a check after each turn. */
  public List<Individual> finish(Selector selector, Consumer<ToyRun> afterTurn) {
    try (selector) {
      while (turn(selector)) {
        afterTurn.accept(this);
      }
    }
    return result();
  }

  /** Plays one turn, unless the budget is spent. */
  public boolean turn(Selector selector) {
    List<double[]> designs = last == null ? firstDesigns() : nextDesigns();
    if (designs.isEmpty()) {
      return false;
    }
    List<Individual> sent = new ArrayList<>();
    int id = 0;
    for (double[] x : designs) {
      while (alive.containsKey(id)) {
        id++;
      }
      Individual individual = evaluate(id, x);
      alive.put(id, individual);
      sent.add(
          new Individual(
              id,
              individual.objectives(),
              extended ? individual.violation() : 0,
              genes ? x : new double[0]));
    }
    used += designs.size();
    double[] lower = genes ? problem.lower() : new double[0];
    double[] upper = genes ? problem.upper() : new double[0];
    Offer offer = extended ? new Offer(budget, used, lower, upper) : null;
    accept(selector.select(new Newcomers(sent, offer)));
    return true;
  }

  public Selection last() {
    return last;
  }

  public long used() {
    return used;
  }

  /** The members of {@code arc}, with their true violations and genes. */
  public List<Individual> archive() {
    return Arrays.stream(last.archive()).mapToObj(alive::get).toList();
  }

  /** The result ids, or in plain PISA the distinct, feasible, non-dominated part of the archive. */
  public List<Individual> result() {
    if (extended) {
      return Arrays.stream(last.result()).mapToObj(alive::get).toList();
    }
    List<Individual> front = new ArrayList<>();
    for (Individual candidate : archive()) {
      double[] f = candidate.objectives();
      if (candidate.violation() == 0
          && Arrays.stream(f).allMatch(Double::isFinite)
          && front.stream().noneMatch(other -> Dominance.covers(other.objectives(), f))) {
        front.removeIf(other -> Dominance.covers(f, other.objectives()));
        front.add(candidate);
      }
    }
    return front;
  }

  private void accept(Selection selection) {
    Map<Integer, Individual> kept = new HashMap<>();
    for (int id : selection.archive()) {
      require(alive.containsKey(id), "arc names only living ids");
      require(kept.put(id, alive.get(id)) == null, "arc names each id once");
    }
    require(!kept.isEmpty(), "arc is not empty");
    require(Arrays.stream(selection.parents()).allMatch(kept::containsKey), "sel is within arc");
    require(Arrays.stream(selection.result()).allMatch(kept::containsKey), "result is within arc");
    Request request = selection.request();
    require(extended == (request != null), "there is a request just where there is an offer");
    int points = extended ? request.pointCount() : 0;
    int parents = selection.parents().length;
    require(parents == config.mu() || (parents == 0 && points > 0), "sel holds mu ids");
    require(genes || !extended || !request.genes(), "declined genes stay declined");
    genes = extended && request.genes();
    alive = kept;
    last = selection;
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      assertThat(holds).as(rule).isTrue();
    }
  }

  private Individual evaluate(int id, double[] x) {
    double violation = problem.violation().applyAsDouble(x);
    double[] f = problem.objectives().apply(x);
    if (violation > 0) {
      Arrays.fill(f, WORST * (2 - 1 / (1 + violation)));
    }
    return new Individual(id, f, violation, x);
  }

  private List<double[]> firstDesigns() {
    List<double[]> designs = new ArrayList<>();
    for (int i = 0; i < config.alpha(); i++) {
      double[] x = problem.lower().clone();
      for (int k = 0; k < x.length; k++) {
        x[k] += rng.nextDouble() * (problem.upper()[k] - x[k]);
      }
      designs.add(x);
    }
    return designs;
  }

  private List<double[]> nextDesigns() {
    List<double[]> designs = new ArrayList<>();
    int[] parents = last.parents();
    for (int i = 0; parents.length > 0 && i < config.lambda(); i += 2) {
      double[] a = alive.get(parents[i % parents.length]).genes();
      double[] b = alive.get(parents[(i + 1) % parents.length]).genes();
      cross(a, b);
      designs.add(mutate(a));
      if (i + 1 < config.lambda()) {
        designs.add(mutate(b));
      }
    }
    long room = budget - used;
    if (!extended) {
      return designs.size() <= room ? designs : List.of();
    }
    for (double[] point : last.request().points()) {
      require(point.length == problem.lower().length, "a point has one value per variable");
      require(Arrays.stream(point).allMatch(Double::isFinite), "a point is finite");
      designs.add(clamp(point));
    }
    int limit = last.request().limit();
    return designs.subList(
        0, (int) Math.max(0, Math.min(designs.size(), limit > 0 ? Math.min(limit, room) : room)));
  }

  private void cross(double[] a, double[] b) {
    for (int k = 0; k < a.length; k++) {
      if (rng.chance(0.5)) {
        double u = rng.nextDouble();
        double beta = StrictMath.pow(u <= 0.5 ? 2 * u : 0.5 / (1 - u), 1.0 / 21);
        double mean = (a[k] + b[k]) / 2;
        double half = (rng.chance(0.5) ? beta : -beta) * (a[k] - b[k]) / 2;
        a[k] = mean + half;
        b[k] = mean - half;
      }
    }
  }

  private double[] mutate(double[] x) {
    for (int k = 0; k < x.length; k++) {
      if (rng.chance(1.0 / x.length)) {
        double step = 1 - StrictMath.pow(rng.nextDouble(), 1.0 / 21);
        x[k] += (rng.chance(0.5) ? step : -step) * (problem.upper()[k] - problem.lower()[k]);
      }
    }
    return clamp(x);
  }

  private double[] clamp(double[] x) {
    for (int k = 0; k < x.length; k++) {
      x[k] = Math.max(problem.lower()[k], Math.min(problem.upper()[k], x[k]));
    }
    return x;
  }
}
