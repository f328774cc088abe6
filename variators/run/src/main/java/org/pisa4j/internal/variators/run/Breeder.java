package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.history.KnownDesigns;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.internal.variators.variation.ProposedDesigns;
import org.pisa4j.internal.variators.variation.Variation;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.RunException;

/**
 * Makes a leg's new designs: first samples, offspring, and the points that a selector asks for. All
 * meet the constraints on variables alone, so no other is simulated or counted.
 */
final class Breeder {
  /** The golden ratio, which keeps the streams of near seeds and counts apart. */
  private static final long STRIDE = 0x9E3779B97F4A7C15L;

  /** A sample that breaks a rule is drawn again, since repairs gather at the rule's limit. */
  private static final int DRAWS = 200;

  private static final int TRIALS_OF_A_CHOICE = 5;

  private final Problem problem;
  private final SearchSpace space;
  private final DesignRules rules;
  private final ProposedDesigns proposed;
  private final FirstSample firstSample;
  private final int lambda;
  private final Rng rng;
  private final Variation variation;

  /** By variable, the choices that no known design has. */
  private final SortedMap<Integer, BitSet> untried = new TreeMap<>();

  /** A leg that starts after so many evaluations draws numbers of its own. */
  Breeder(VariatorConfiguration configuration, Problem problem, long spent) {
    this.problem = problem;
    space = SearchSpace.of(problem);
    space.warnOfWideBounds();
    rules = new DesignRules(problem, space);
    proposed =
        new ProposedDesigns(problem, space, rules, !configuration.legs().monitor().defaultPreset());
    firstSample = configuration.firstSample();
    lambda = configuration.config().lambda();
    rng = new Rng(seedAfter(configuration.seed(), spent), Rng.Stream.VARIATOR);
    variation = new Variation(space, configuration.rates(), rng);
    List<Domain> domains = Domain.allOf(problem);
    for (int v = 0; v < domains.size(); v++) {
      if (!domains.get(v).choices().isEmpty()) {
        BitSet all = new BitSet();
        all.set(0, domains.get(v).choices().size());
        untried.put(v, all);
      }
    }
  }

  static long seedAfter(long seed, long spent) {
    return seed + STRIDE * spent;
  }

  List<double[]> sample(int count) {
    List<double[]> points = Sampling.draw(space.genes(), count, firstSample.latin(), rng);
    for (int i = 0; i < count; i++) {
      for (int draw = 0; draw < DRAWS && !rules.admits(points.get(i)); draw++) {
        points.set(i, Sampling.uniform(space.genes(), rng));
      }
    }
    return designs(points);
  }

  private List<double[]> designs(List<double[]> points) {
    points.replaceAll(genes -> proposed.fresh(rules.repair(genes, rng), rng));
    return points;
  }

  /** At most so many of the user's starting designs. */
  List<double[]> given(int count) {
    List<double[]> given = firstSample.best(problem, count);
    List<double[]> kept = admitted(given);
    if (kept.size() < given.size()) {
      Notices.warn(
          "'initial' has "
              + Grammar.count(given.size() - kept.size(), "design")
              + " that a constraint on variables alone rules out; such designs are not simulated");
    }
    kept.forEach(this::know);
    return kept;
  }

  /** Those that meet the constraints on variables alone. */
  List<double[]> admitted(List<double[]> designs) {
    List<double[]> kept = new ArrayList<>(designs);
    kept.removeIf(design -> rules.violation(design) > 0);
    return kept;
  }

  /** Whether a design that it has made is one that it had before, since no other was found. */
  boolean isRepeat(double[] design) {
    return proposed.isRepeat(design);
  }

  /** Notes a design that need not be proposed, and that a repair may fall back on. */
  void know(double[] design) {
    proposed.add(design);
    untried.forEach((v, choices) -> choices.clear((int) design[v]));
    if (!rules.isEmpty()) {
      rules.admits(space.genes(design));
    }
  }

  /**
   * The best designs with each choice that no known design has, up to {@code room} in all. A search
   * that has settled would seldom come upon a choice that was added later.
   */
  List<double[]> withUntriedChoices(KnownDesigns known, int room) {
    if (untried.values().stream().allMatch(BitSet::isEmpty)) {
      return List.of();
    }
    Map<Digest, double[]> trials = new LinkedHashMap<>();
    for (Scored good : known.leading(TRIALS_OF_A_CHOICE)) {
      untried.forEach(
          (v, choices) -> {
            for (int choice : choices.stream().toArray()) {
              double[] trial = good.design().clone();
              trial[v] = choice;
              if (trials.size() < room && rules.violation(trial) == 0) {
                trials.putIfAbsent(Digest.of(trial), trial);
              }
            }
          });
    }
    trials.values().forEach(this::know);
    return List.copyOf(trials.values());
  }

  /** With the user's starting designs. */
  List<double[]> firstPopulation(int count) {
    List<double[]> designs = given(count);
    designs.addAll(sample(count - designs.size()));
    return designs;
  }

  /** The offspring of the parents, and then the points, up to {@code room} in all. */
  List<double[]> propose(List<double[]> parents, List<double[]> points, long room) {
    List<double[]> genes =
        variation.offspring(genes(parents), parents.isEmpty() ? 0 : (int) Math.min(room, lambda));
    for (double[] point : points) {
      if (genes.size() < room) {
        genes.add(allowed(point));
      }
    }
    if (genes.isEmpty()) {
      throw new RunException("the selector named no parents and asked for no points");
    }
    return designs(genes);
  }

  private List<double[]> genes(List<double[]> designs) {
    List<double[]> genes = new ArrayList<>(designs);
    genes.replaceAll(space::genes);
    return genes;
  }

  /** At most so many of some designs, chosen at random. */
  List<double[]> some(List<double[]> designs, int count) {
    return designs.size() <= count
        ? designs
        : Arrays.stream(rng.permutation(designs.size()))
            .limit(count)
            .mapToObj(designs::get)
            .toList();
  }

  /** One design beyond those that a selector asked for: a child of two of these, or a sample. */
  double[] another(List<double[]> parents) {
    if (parents.isEmpty()) {
      return sample(1).get(0);
    }
    List<double[]> pair =
        List.of(parents.get(rng.nextInt(parents.size())), parents.get(rng.nextInt(parents.size())));
    return designs(variation.offspring(genes(pair), 1)).get(0);
  }

  private double[] allowed(double[] point) {
    List<Variable> variables = space.genes();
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
}
