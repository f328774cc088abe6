package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.evaluation.StartWatch;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.KnownDesigns;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.results.ResultKeeper;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;

/**
 * The variator's side of a search, whoever evaluates: what a selector is shown of the run, and the
 * designs that follow from its answer. Not thread-safe.
 */
final class Turns {
  /** How a leg starts from known designs: the best of those, and some new ones. */
  record Opening(KnownDesigns known, List<Scored> best, List<double[]> fresh) {}

  /**
   * The designs of a turn.
   *
   * @param parents of further designs
   * @param points how many of the designs, at their end, are the selector's own points
   */
  record Proposal(List<double[]> designs, List<double[]> parents, int points) {}

  private final VariatorConfiguration configuration;
  private final Problem problem;
  private final RunHistory history;
  private final int alpha;
  private final Population population;
  private final ResultKeeper results;
  private Breeder breeder;

  /** {@code overlapping} says that designs may still be out when a turn begins. */
  Turns(
      VariatorConfiguration configuration,
      Problem problem,
      RunHistory history,
      boolean overlapping) {
    this.configuration = configuration;
    this.problem = problem;
    this.history = history;
    alpha = configuration.config().alpha();
    population = new Population(problem, overlapping);
    results =
        new ResultKeeper(problem, configuration.results(), history, configuration.resultRule());
    breeder = new Breeder(configuration, problem, 0);
  }

  Population population() {
    return population;
  }

  ResultKeeper results() {
    return results;
  }

  Breeder breeder() {
    return breeder;
  }

  /** Takes in all that a journal knows, for a selector that expects so many designs. */
  KnownDesigns recall(JournalHistory journal, int expected) {
    return recall(journal, true, expected, scored -> {});
  }

  private KnownDesigns recall(
      JournalHistory journal, boolean all, int expected, Consumer<Scored> reader) {
    KnownDesigns known =
        new KnownDesigns(problem.objectives(), expected, configuration.legs().monitor());
    journal.recall(all, known, reader.andThen(scored -> results.add(scored, false)));
    results.goOnFrom(journal.result(all));
    return known;
  }

  /**
   * The best known designs, and as new ones the user's starting designs, trials of untried choices,
   * and samples for what a first population still lacks.
   *
   * @param drawn sets this leg's random numbers apart
   * @param room the most new designs
   * @param pending the designs that are out; null for a leg that may be a replay, and so knows only
   *     what it began from
   */
  Opening open(JournalHistory journal, long drawn, int room, @Nullable List<double[]> pending) {
    breeder = new Breeder(configuration, problem, drawn);
    Map<Digest, double[]> given = new LinkedHashMap<>();
    breeder.given(alpha).forEach(design -> given.put(Digest.of(design), design));
    if (pending == null) {
      journal.renew(given.values(), room);
    }
    Consumer<double[]> know =
        design -> {
          breeder.know(design);
          if (!given.isEmpty()) {
            given.remove(Digest.of(design));
          }
        };
    KnownDesigns known =
        recall(journal, pending != null, alpha, scored -> know.accept(scored.design()));
    List<double[]> out = pending == null ? List.of() : pending;

    if (pending != null) {
      journal.handedOut().stream().map(HandedOut::design).filter(journal::isAllowed).forEach(know);
    }
    List<double[]> fresh = new ArrayList<>(given.values().stream().limit(room).toList());
    // With nothing to breed from, no first population need be waited for.
    boolean onlySamples = pending != null && !history.tally().hasSuccess();
    if (!onlySamples) {
      fresh.addAll(breeder.withUntriedChoices(known, (room - fresh.size() + 1) / 2));
    }
    List<Scored> best = known.best(fresh.size());
    int lacking = onlySamples ? room : Math.min(room, alpha - best.size() - out.size());
    fresh.addAll(breeder.sample(Math.max(0, lacking - fresh.size())));
    return new Opening(known, best, fresh);
  }

  /** Repeats designs until there are as many as a selector expects. */
  List<Scored> padded(List<Scored> designs, int count) {
    List<Scored> padded = new ArrayList<>(designs);
    if (padded.isEmpty()) {
      double[] corner = problem.variables().stream().mapToDouble(Variable::lower).toArray();
      padded.add(new Scored(0, corner, new Outcome.Failed("not evaluated", "")));
    }
    for (int i = 0; padded.size() < count; i++) {
      padded.add(padded.get(i));
    }
    return padded;
  }

  /** At most so many designs for a selection that the population has accepted. */
  Proposal propose(Selection selection, @Nullable Request request, long room, long used) {
    List<double[]> parents = population.designs(selection.parents());
    List<double[]> designs =
        breeder.propose(parents, request == null ? List.of() : request.points(), room);
    if (used >= StartWatch.FIRST && !history.tally().hasSuccess()) {
      // Children of failures lie near failures.
      return new Proposal(breeder.sample(designs.size()), List.of(), 0);
    }
    int offspring = parents.isEmpty() ? 0 : configuration.config().lambda();
    return new Proposal(
        designs,
        parents.isEmpty() ? population.designs(selection.archive()) : parents,
        Math.max(0, designs.size() - offspring));
  }
}
