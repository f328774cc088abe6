package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * What a method knows of its run: the common keys, its generator, and what the variator offers. The
 * latter is known from the first turn on.
 */
public final class RunContext {
  private final Config config;
  private final int size;
  private final int batch;
  private final int rivals;
  private final Rng rng;
  private final Trace trace;
  private final boolean wantsGenes;
  private boolean extended;
  private double[] lower = {};
  private double[] upper = {};
  private @Nullable Details details;
  private @Nullable ConstraintScales scales;
  private long budget;
  private long used;
  private long births;
  private long firstUsed;
  private VariableKind[] kinds = {};

  /** {@code wantsGenes} is false for a method that needs no decision vectors. */
  public RunContext(Config config, Settings settings, boolean wantsGenes) {
    this.config = config;
    this.wantsGenes = wantsGenes;
    size = settings.find(SelectorProvider.SIZE).orElse(config.alpha());
    batch = settings.find(SmallBudget.BATCH).orElse(config.lambda());
    rivals = settings.get(SelectorProvider.TOURNAMENT);
    rng = new Rng(settings.get(SelectorProvider.SEED), Rng.Stream.SELECTOR);
    trace = new Trace(settings);
  }

  List<Member> admit(Newcomers newcomers) {
    Offer offer = newcomers.offer();
    if (births == 0 && offer != null) {
      extended = true;
      firstUsed = Math.max(0, offer.used() - newcomers.individuals().size());
      if (offer.used() > config.alpha()) {
        // With the first leg's numbers, a later one would ask for the first leg's samples again.
        rng.branch(offer.used());
      }
      if (wantsGenes) {
        lower = offer.lower();
        upper = offer.upper();
        Details first = Details.of(offer);
        kinds = new VariableKind[lower.length];
        Arrays.setAll(kinds, v -> first == null ? VariableKind.REAL : first.kinds().get(v));
      }
    }
    List<Member> members = new ArrayList<>(newcomers.individuals().size());
    details = Details.of(offer);
    if (details != null && scales != null) {
      scales.learn(details.outputs());
    }
    for (Individual individual : newcomers.individuals()) {
      double[] told = details == null ? null : details.outputs().get(members.size());
      double violation = individual.violation();
      members.add(
          new Member(
              individual,
              births++,
              told,
              told == null || scales == null ? violation : scales.violation(violation, told)));
    }
    budget = offer == null ? 0 : offer.budget();
    used = offer == null ? births : offer.used();
    return members;
  }

  /** Before the first turn: makes constraints of any size weigh alike in a member's violation. */
  public void weighConstraintsAlike() {
    scales = wantsGenes ? new ConstraintScales(config.dim()) : null;
  }

  public Config config() {
    return config;
  }

  /** The points that the result should hold. */
  public int size() {
    return size;
  }

  public Rng rng() {
    return rng;
  }

  public Trace trace() {
    return trace;
  }

  /** Whether the variator speaks the extension, so that the result may differ from {@code arc}. */
  public boolean isExtended() {
    return extended;
  }

  /** Whether members have decision vectors, and points may be asked for. */
  public boolean hasGenes() {
    return lower.length > 0;
  }

  /** The length of a decision vector; 0 without genes. */
  public int variables() {
    return lower.length;
  }

  public VariableKind kind(int variable) {
    return kinds[variable];
  }

  public double lower(int variable) {
    return lower[variable];
  }

  /** May equal the lower bound. */
  public double upper(int variable) {
    return upper[variable];
  }

  /** A variable's value as a share of its range; 0 where the bounds are equal. */
  public double toUnit(int variable, double value) {
    double range = upper[variable] - lower[variable];
    return range > 0 ? (value - lower[variable]) / range : 0;
  }

  /** The value at a share of a variable's range, within its bounds. */
  public double fromUnit(int variable, double share) {
    return clamp(variable, lower[variable] + share * (upper[variable] - lower[variable]));
  }

  /** A design's position: each value, within its bounds, as a share of its range. */
  public double[] toUnit(double[] design) {
    double[] position = new double[design.length];
    Arrays.setAll(position, v -> toUnit(v, clamp(v, design[v])));
    return position;
  }

  /** The allowed design that is nearest to a position. */
  public double[] fromUnit(double[] position) {
    double[] design = new double[position.length];
    Arrays.setAll(design, v -> allowed(v, fromUnit(v, position[v])));
    return design;
  }

  /** As {@link #clamp}, and whole where the variable is. */
  public double allowed(int variable, double value) {
    return kinds[variable] == VariableKind.REAL
        ? clamp(variable, value)
        : Math.rint(clamp(variable, value));
  }

  /** The nearest value within a variable's bounds; the lower one for NaN. */
  public double clamp(int variable, double value) {
    return value > upper[variable]
        ? upper[variable]
        : value >= lower[variable] ? value : lower[variable];
  }

  /** The design at a share of the way from one to another, within the bounds. */
  public double[] along(double[] from, double[] to, double share) {
    double[] design = new double[from.length];
    Arrays.setAll(design, v -> clamp(v, from[v] + share * (to[v] - from[v])));
    return design;
  }

  /** Evaluations in the whole run; 0 in plain PISA, which does not tell. */
  public long budget() {
    return budget;
  }

  /** Evaluations so far, this turn's included. */
  public long used() {
    return used;
  }

  /** What the variator tells of this turn beyond version 1 of the extension. */
  public Optional<Details> details() {
    return Optional.ofNullable(details);
  }

  /** The designs that a default preset's next generation should have. */
  public int generation() {
    if (details != null && details.wanted() > 0) {
      return details.wanted();
    }
    return extended ? SmallBudget.generation(batch, config.lambda(), used) : config.lambda();
  }

  /** The members that a default preset breeds from. Small generations need stronger selection. */
  public int breeders(int usual) {
    return extended && batch < config.lambda()
        ? Math.max(config.alpha(), SmallBudget.generation(batch, config.lambda(), used))
        : usual;
  }

  /** The share of the budget that is spent; always 0 in plain PISA. */
  public double progress() {
    return budget > 0 ? Math.min(1, (double) used / (double) budget) : 0;
  }

  /** As {@link #progress}, of what the budget had left when this leg of the run began. */
  public double legProgress() {
    return budget > firstUsed
        ? Math.min(1, (double) (used - firstUsed) / (double) (budget - firstUsed))
        : 0;
  }

  /** The winners of mu tournaments of the user's size. */
  public List<Member> mate(Ranking ranking) {
    List<Member> parents = new ArrayList<>(config.mu());
    for (int i = 0; i < config.mu(); i++) {
      parents.add(ranking.members().get(winner(ranking)));
    }
    return parents;
  }

  /** The place of one such winner. */
  public int winner(Ranking ranking) {
    return ranking.winner(rivals, rng);
  }
}
