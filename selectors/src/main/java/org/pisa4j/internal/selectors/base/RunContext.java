package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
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
  private long budget;
  private long used;
  private long births;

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
      if (offer.used() > config.alpha()) {
        // With the first leg's numbers, a later one would ask for the first leg's samples again.
        rng.branch(offer.used());
      }
      if (wantsGenes) {
        lower = offer.lower();
        upper = offer.upper();
      }
    }
    List<Member> members = new ArrayList<>(newcomers.individuals().size());
    details = Details.of(offer);
    for (Individual individual : newcomers.individuals()) {
      double[] told = details == null ? null : details.outputs().get(members.size());
      members.add(new Member(individual, births++, told));
    }
    budget = offer == null ? 0 : offer.budget();
    used = offer == null ? births : offer.used();
    return members;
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

  /** The nearest value within a variable's bounds; the lower one for NaN. */
  public double clamp(int variable, double value) {
    return value > upper[variable]
        ? upper[variable]
        : value >= lower[variable] ? value : lower[variable];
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

  /** The winners of mu tournaments of the user's size. */
  public List<Member> mate(Ranking ranking) {
    List<Member> parents = new ArrayList<>(config.mu());
    for (int i = 0; i < config.mu(); i++) {
      parents.add(ranking.tournament(rivals, rng));
    }
    return parents;
  }
}
