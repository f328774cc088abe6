package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Penalties;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Generation;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Proposals;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Recalled;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Shares;
import org.pisa4j.internal.selectors.equality.Equalities;

/** One run's turns with surrogates: learn from the newcomers, search the models, pick a batch. */
final class Proposer {
  private static final int FEWEST_TO_FIT = 4;
  private static final int CANDIDATES = 150;
  private static final int PARENTS = 100;

  private final RunContext run;
  private final Rng rng;
  private final double @Nullable [] reference;
  private final DesignSpace space;
  private final Observations known = new Observations();
  private final Shares shares;
  private final Proposals<Integer> proposals = new Proposals<>();
  private final Surrogates surrogates;
  private final ModelEvolution evolution;
  private final Children children;

  /** The reference point is null where the whole front is wanted. */
  Proposer(RunContext run, Equalities equalities, double @Nullable [] reference) {
    this.run = run;
    this.reference = reference;
    rng = run.rng();
    space = new DesignSpace(run, equalities);
    shares = Source.shares(IntStream.range(0, space.variables()).anyMatch(space::isUnordered));
    surrogates = new Surrogates(space, run.config().dim(), rng);
    evolution = new ModelEvolution(space, surrogates, rng);
    children = new Children(space, rng);
  }

  /** Adds none if too little is known, if the budget is spent, or if no new design can be found. */
  void propose(List<Member> newcomers, Recalled past, Ranking population, Generation next) {

    known.add(
        newcomers.stream().map(one -> new Observation(one, run.toUnit(one.genes()))).toList());
    List<Observation> sound = sound(known.all());
    if (sound.size() < FEWEST_TO_FIT || run.used() >= run.budget()) {
      return;
    }
    double[][] front = Observation.front(sound);
    Rays rays = rays(front, sound);
    if (past.turns().isEmpty()) {
      credit(newcomers, proposals.settle(newcomers, Shares.NONE), sound, rays);
    } else {
      past.turns().forEach(turn -> recall(turn, sound));
    }
    surrogates.fit(sound, known.all(), run.used());

    List<double[]> parents = new ArrayList<>();
    while (parents.size() < PARENTS) {
      parents.add(run.toUnit(population.tournament(2, rng).genes()));
    }
    int[] counts = Shares.divide(shares.shares(), next.room(), rng);
    List<Surrogates.Prediction> evolved =
        evolution.search(parents, reference == null ? null : rays);
    double[][] hoped =
        Stream.concat(
                Arrays.stream(front),
                evolved.stream()
                    .filter(one -> one.violation() == 0)
                    .map(Surrogates.Prediction::objectives))
            .toArray(double[][]::new);
    rays = rays(Fronts.pick(hoped, Fronts.distinctNonDominated(hoped)), sound);
    Batch batch = new Batch(rays, front, Observation.positions(known.all()));
    List<double[]> pending = run.details().map(Details::pending).orElse(List.of());
    surrogates.forecast(pending.stream().map(run::toUnit).toList()).forEach(batch::take);

    List<double[]> found = ModelEvolution.positions(evolved);

    int wanted = 0;
    for (int source = 0; source < counts.length; source++) {
      // What one source cannot fill passes to the next.
      wanted += counts[source];
      if (wanted > 0) {
        List<double[]> chosen =
            switch (Source.ALL.get(source)) {
              case EVOLVED -> batch.takeBest(surrogates.forecast(found), wanted);
              case FILTERED ->
                  batch.takeBest(
                      surrogates.forecast(children.of(parents, CANDIDATES + wanted)), wanted);
              case BRED -> batch.takeFirst(children.of(parents, CANDIDATES + 2 * wanted), wanted);
            };
        for (double[] position : chosen) {
          double[] design = run.fromUnit(position);
          proposals.note(design, source);
          next.add(design, Source.NAMES.get(source));
        }
        wanted -= chosen.size();
      }
    }
  }

  /** Those that have outputs, with no penalty among their objectives. */
  private List<Observation> sound(List<Observation> all) {
    List<Observation> evaluated = all.stream().filter(one -> one.outputs().length > 0).toList();
    List<Observation> sound = new ArrayList<>(evaluated);
    for (int k = 0; k < run.config().dim(); k++) {
      int objective = k;
      double penalty =
          Penalties.least(
              evaluated.stream().mapToDouble(one -> one.outputs()[objective]).toArray());
      sound.removeIf(one -> one.outputs()[objective] >= penalty);
    }
    return sound;
  }

  /** Scaled by a front, but by no less than a small share of the spread of all designs. */
  private Rays rays(double[][] front, List<Observation> sound) {
    int dim = run.config().dim();
    double[][] all =
        sound.stream().map(one -> Arrays.copyOf(one.outputs(), dim)).toArray(double[][]::new);
    Scaling extent = Scaling.of(front.length > 0 ? front : all);
    double[] lower = new double[dim];
    double[] upper = new double[dim];
    for (int k = 0; k < dim; k++) {
      int[] order = Order.byObjective(all, k);
      double usual = all[order[order.length / 2]][k] - all[order[0]][k];
      lower[k] = extent.lower(k);
      upper[k] = Math.max(extent.upper(k), lower[k] + 0.1 * usual);
    }
    return new Rays(new Scaling(lower, upper), dim, reference, rng);
  }

  private void credit(
      List<Member> designs, List<Integer> sources, List<Observation> sound, Rays rays) {
    double[] before = rays.reach(Observation.front(bornBefore(designs.get(0).birth(), sound)));
    shares.credit(
        sources,
        designs.stream()
            .mapToDouble(one -> one.feasible() ? Math.sqrt(rays.gain(one.objectives(), before)) : 0)
            .toArray());
  }

  /** Credits an earlier selector's turn by what was known at its end. */
  private void recall(Recalled.Turn turn, List<Observation> sound) {
    List<Member> designs = turn.designs();
    List<Observation> then = bornBefore(designs.get(designs.size() - 1).birth() + 1, sound);
    if (then.size() >= FEWEST_TO_FIT) {
      credit(designs, turn.sources(Source.NAMES), then, rays(Observation.front(then), then));
    }
  }

  private static List<Observation> bornBefore(long birth, List<Observation> known) {
    return known.stream().filter(one -> one.member().birth() < birth).toList();
  }
}
