package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.internal.variators.evaluation.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Signature;
import org.pisa4j.internal.variators.journal.RunIdentity;
import org.pisa4j.internal.variators.variation.Variation;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Settings;
import org.pisa4j.protocol.Variator;

/**
 * The variator of a {@link Problem}. It offers the extension, and speaks plain PISA if that is not
 * taken up.
 */
public final class ProblemVariator implements Variator {
  private static final double[] NONE = {};

  private final Problem problem;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final Config config;
  private final long budget;
  private final ResultFiles outputs;
  private final Variation variation;
  private final List<double[]> first;
  private final Evaluator evaluator;
  private final Population population = new Population();
  private boolean ownsProblem;
  private boolean extended = true;
  private boolean sendsGenes = true;
  private long used;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private Front front = new Front(List.of());

  /** On a problem that the caller closes. */
  public ProblemVariator(VariatorConfiguration configuration, Problem problem) {
    ProblemChoice choice = configuration.problem();
    this.problem = problem;
    config = configuration.config();
    variables = List.copyOf(problem.variables());
    objectives = List.copyOf(problem.objectives());
    budget = configuration.budget();
    outputs = new ResultFiles(problem, configuration.results(), configuration.outputFile());
    Rng rng = new Rng(configuration.seed(), Rng.Stream.VARIATOR);
    variation = new Variation(variables, configuration.rates(), rng);
    first = configuration.firstSample().draw(variables, config.alpha(), rng);
    evaluator =
        configuration
            .evaluation()
            .open(
                choice,
                problem,
                () -> new RunIdentity(Signature.of(choice, problem), "", configuration.replayed()));
  }

  /** On the problem that a parameter file names. */
  public static ProblemVariator open(Config config, Settings settings) {
    return open(VariatorConfiguration.of(VariatorKeys.provider(settings), config, settings));
  }

  /** Makes the problem, and closes it in the end. */
  public static ProblemVariator open(VariatorConfiguration configuration) {
    ProblemChoice choice = configuration.problem();
    ProblemVariator variator =
        new ProblemVariator(configuration, Problems.create(choice.provider(), choice.keys()));
    variator.ownsProblem = true;
    return variator;
  }

  @Override
  public Newcomers initialize() {
    return evaluate(first);
  }

  @Override
  public Optional<Newcomers> vary(Selection selection) {
    population.keepOnly(selection.archive());
    Request request = extended ? selection.request() : null;
    extended = request != null;
    sendsGenes &= request != null && request.genes();
    long room = budget - used;
    if (room < (extended ? 1 : config.lambda())) {
      return Optional.empty();
    }
    if (outputs.isStale()) {
      outputs.write(Front.of(population.get(selection.result()), objectives));
    }
    room = request != null && request.limit() > 0 ? Math.min(room, request.limit()) : room;
    List<double[]> parents = new ArrayList<>();
    for (Design parent : population.get(selection.parents())) {
      parents.add(parent.genes());
    }
    List<double[]> designs =
        variation.offspring(parents, parents.isEmpty() ? 0 : (int) Math.min(room, config.lambda()));
    for (double[] point : request == null ? List.<double[]>of() : request.points()) {
      if (designs.size() < room) {
        designs.add(allowed(point));
      }
    }
    if (designs.isEmpty()) {
      throw new RunException("the selector named no parents and asked for no points");
    }
    return Optional.of(evaluate(designs));
  }

  private double[] allowed(double[] point) {
    boolean sound = point.length == variables.size();
    for (int v = 0; sound && v < point.length; v++) {
      sound = Double.isFinite(point[v]);
      point[v] = variables.get(v).nearest(point[v]);
    }
    if (!sound) {
      throw new RunException(
          "the selector asked for a point that is not " + variables.size() + " finite numbers");
    }
    return point;
  }

  private Newcomers evaluate(List<double[]> designs) {
    Outcome[] outcomes = evaluator.evaluate(designs);
    used += outcomes.length;
    List<Individual> individuals = new ArrayList<>(outcomes.length);
    for (int i = 0; i < outcomes.length; i++) {
      Design design = population.add(designs.get(i), outcomes[i]);
      leastViolation = Math.min(leastViolation, design.violation());
      individuals.add(
          new Individual(
              design.id(),
              design.wire(objectives),
              extended ? design.violation() : 0,
              sendsGenes ? design.genes() : NONE));
    }
    return new Newcomers(individuals, extended ? offer() : null);
  }

  private Offer offer() {
    double[] lower = new double[sendsGenes ? variables.size() : 0];
    double[] upper = new double[lower.length];
    for (int v = 0; v < lower.length; v++) {
      lower[v] = variables.get(v).lower();
      upper[v] = variables.get(v).upper();
    }
    return new Offer(budget, used, lower, upper);
  }

  @Override
  public void finish(Selection last) {
    List<Design> result = population.get(last.result());
    front = Front.of(result, objectives);
    outputs.write(front);
    outputs.writeStockFile(result);
    if (leastViolation > 0) {
      Notices.warn(
          "no feasible design was found; "
              + (Double.isFinite(leastViolation)
                  ? "the least violation was " + Numbers.rounded(leastViolation, 6)
                  : "every evaluation failed"));
    } else if (front.members().isEmpty()) {
      Notices.warn(
          "the selector kept no feasible design; set each objective's 'worst' above its feasible values");
    }
  }

  /** The result, once the run is finished. */
  public Front front() {
    return front;
  }

  @Override
  public void close() {
    try {
      evaluator.close();
    } finally {
      if (ownsProblem) {
        problem.close();
      }
    }
  }
}
