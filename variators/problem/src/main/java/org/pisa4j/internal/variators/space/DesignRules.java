package org.pisa4j.internal.variators.space;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

/**
 * A problem's constraints on its variables alone, which are checked before a design is simulated.
 * Not thread-safe.
 */
public final class DesignRules {
  private static final int STEPS = 5000;
  private static final int STARTS = 20;
  private static final int HALVINGS = 20;

  /** Steps go down to this many decades below a gene's range, which an equality needs. */
  private static final double DECADES = 15;

  private final Problem problem;
  private final SearchSpace space;
  private final int[] constraints;
  private final double[] noAnswer;

  /** Null unless a rule is an equality, which random steps meet only far from where they began. */
  private final @Nullable Projection projection;

  /** The genes that last met the rules. */
  private double @Nullable [] sound;

  public DesignRules(Problem problem, SearchSpace space) {
    this.problem = problem;
    this.space = space;
    constraints =
        problem instanceof Derived derived ? derived.constraintsOnVariables() : new int[0];
    noAnswer = new double[Derived.answerPlaces(problem).length];
    Arrays.fill(noAnswer, Double.NaN);
    List<Constraint> rules =
        Arrays.stream(constraints).mapToObj(problem.constraints()::get).toList();
    projection =
        rules.stream().anyMatch(rule -> rule.relation() == Constraint.Relation.ZERO)
            ? new Projection(space.genes(), rules, genes -> excesses(space.design(genes)))
            : null;
  }

  /** Each rule's value less its limit. */
  private double[] excesses(double[] design) {
    double[] values = Derived.values(problem, design, noAnswer);
    double[] excesses = new double[constraints.length];
    for (int i = 0; i < excesses.length; i++) {
      int k = constraints[i];
      excesses[i] = values[problem.objectives().size() + k] - Limited.of(problem, k);
    }
    return excesses;
  }

  /** By how much a design breaks each rule; infinite where a formula has no value. */
  private double[] violations(double[] design) {
    double[] violations = excesses(design);
    for (int i = 0; i < violations.length; i++) {
      violations[i] =
          Double.isFinite(violations[i])
              ? problem.constraints().get(constraints[i]).violation(violations[i])
              : Double.POSITIVE_INFINITY;
    }
    return violations;
  }

  public boolean isEmpty() {
    return constraints.length == 0;
  }

  public boolean hasEquality() {
    return projection != null;
  }

  /** 0 if the design may be simulated. */
  public double violation(double[] design) {
    return constraints.length == 0 ? 0 : Arrays.stream(violations(design)).sum();
  }

  /** The names of the constraints that a design breaks, for a message. */
  public String broken(double[] design) {
    double[] violations = violations(design);
    return IntStream.range(0, violations.length)
        .filter(i -> violations[i] > 0)
        .mapToObj(i -> Spelling.quote(problem.constraints().get(constraints[i]).name()))
        .collect(Collectors.joining(" and "));
  }

  /** Whether some genes meet the rules. Those that do are remembered, to fall back on. */
  public boolean admits(double[] genes) {
    boolean met = constraints.length == 0 || violationAt(genes) == 0;
    sound = met ? genes : sound;
    return met;
  }

  private double violationAt(double[] genes) {
    return violation(space.design(genes));
  }

  /**
   * The genes themselves if they meet the rules, and else some nearby that do. The effort is
   * bounded.
   *
   * @throws BadInputException if no design at all is found that meets them
   */
  public double[] repair(double[] genes, Rng rng) {
    if (admits(genes)) {
      return genes;
    }
    double[] projected = projection == null ? null : projection.of(genes);
    if (projected != null && admits(projected)) {
      return projected;
    }
    double[] found = descend(genes, rng);
    for (int start = 1; !admits(found) && sound == null && start < STARTS; start++) {
      double[] other = descend(Sampling.uniform(space.genes(), rng), rng);
      found = violationAt(other) < violationAt(found) ? other : found;
    }
    if (!admits(found) && sound == null) {
      throw new BadInputException(
          "no design within the bounds was found that meets the constraints on variables alone; the nearest breaks "
              + broken(space.design(found))
              + ". Loosen that, or give a design that meets them in 'initial'");
    }
    return approach(Objects.requireNonNull(sound), genes);
  }

  /** Random steps of all sizes, kept where they do not raise the violation. */
  private double[] descend(double[] start, Rng rng) {
    double[] best = start;
    double least = violationAt(start);
    for (int step = 0; step < STEPS && least > 0; step++) {
      double[] next = best.clone();
      double depth = rng.nextDouble();
      double size = StrictMath.pow(10, -DECADES * depth * depth);
      do {
        int v = rng.nextInt(next.length);
        next[v] = space.moved(v, next[v], size, rng);
      } while (rng.chance(0.4));
      double violation = violationAt(next);
      if (violation <= least) {
        best = next;
        least = violation;
      }
    }
    double[] projected = least > 0 && projection != null ? projection.of(best) : best;
    return violationAt(projected) < least ? projected : best;
  }

  /** Goes from genes that meet the rules towards the wanted ones, as far as the rules allow. */
  private double[] approach(double[] from, double[] wanted) {
    double[] reached = from;
    double inside = 0;
    double outside = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double share = (inside + outside) / 2;
      double[] between = from.clone();
      for (int v = 0; v < between.length; v++) {
        if (!space.isUnordered(v)) {
          between[v] = space.genes().get(v).nearest(from[v] + share * (wanted[v] - from[v]));
        }
      }
      if (violationAt(between) == 0) {
        reached = between;
        inside = share;
      } else {
        outside = share;
      }
    }
    return reached.clone();
  }
}
