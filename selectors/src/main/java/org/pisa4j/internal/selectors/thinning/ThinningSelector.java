package org.pisa4j.internal.selectors.thinning;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.pareto.TradeOffs;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.KnownPenalties;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.breeding.Breeding;
import org.pisa4j.internal.selectors.breeding.BreedingSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * A method's archive used as the survival rule. The front of the survivors and their offspring is
 * thinned to at most {@code size} members, and while that archive is small the best of the members
 * that it dominates breed with it.
 */
public abstract class ThinningSelector extends BreedingSelector {
  private static final Parameter<Double> TRADE_OFF =
      Parameter.real(
              "trade_off",
              0,
              0.5,
              "breed from no point that gains less than this share of what it loses to another; 0 is off")
          .unset(TradeOffs.USUAL);

  /** None of these is part of a published algorithm. */
  public static final List<Parameter<?>> KEYS = Keys.merge(List.of(TRADE_OFF), Breeding.KEYS);

  private static final double BULK = 0.9;

  private final KnownPenalties penalties;
  private final double tradeOff;

  private List<Member> archive = List.of();

  protected ThinningSelector(Config config, Settings settings) {
    super(
        new RunContext(config, settings, Breeding.wantsGenes(settings)),
        Math.max(config.alpha(), settings.find(SelectorProvider.SIZE).orElse(0)),
        settings);

    penalties = new KnownPenalties(config.dim());
    tradeOff = settings.find(TRADE_OFF).orElse(TradeOffs.usual(config.dim()));
  }

  /**
   * The indices of one to {@link RunContext#size} members to keep.
   *
   * @param front not empty; the survivors come before the newcomers
   * @param points their objectives, scaled to the unit cube
   */
  protected abstract int[] thin(List<Member> front, double[][] points);

  /** The method's controller values and then the archive's size, for the trace. */
  protected abstract double[] controls(int archived);

  @Override
  protected final Answer answer(List<Member> newcomers) {
    List<Member> candidates = population.with(newcomers);
    penalties.learn(candidates);
    List<Member> front = Members.front(candidates);
    if (!front.isEmpty()) {
      if (tradeOff > 0) {
        Scaling scaling =
            bulkScaling(penalties.without(archive.size() > run.config().dim() ? archive : front));
        front =
            Members.pick(
                front, TradeOffs.bounded(scaling.apply(Members.objectives(front)), tradeOff));
      }
      // In two objectives, dominance alone drops what lags.
      if (front.size() > run.size() && run.config().dim() > 2) {
        long first = newcomers.get(0).birth();
        int survivors = (int) front.stream().filter(member -> member.birth() < first).count();
        front = Members.pick(front, Laggards.others(scaled(front), survivors, run.size()));
      }
      int[] kept = thin(front, scaled(front));
      Arrays.sort(kept);
      archive = Members.pick(front, kept);
    }
    population.update(archive, newcomers);
    if (run.trace().isOn()) {
      run.trace().row(run.used(), controls(archive.size()));
    }

    return breeding.answer(newcomers);
  }

  /**
   * By the range of most members, since one far outlier would make its objective count for nothing.
   */
  private static Scaling bulkScaling(List<Member> members) {
    double[][] points = Members.objectives(members);
    double[] lower = new double[points[0].length];
    double[] upper = new double[lower.length];
    for (int k = 0; k < lower.length; k++) {
      int[] order = Order.byObjective(points, k);
      lower[k] = points[order[0]][k];
      double bulk = points[order[(int) Math.ceil(BULK * (order.length - 1))]][k];
      upper[k] = bulk > lower[k] ? bulk : points[order[order.length - 1]][k];
    }
    return new Scaling(lower, upper);
  }

  private double[][] scaled(List<Member> front) {
    return Scaling.of(Members.objectives(penalties.without(front)))
        .apply(Members.objectives(front));
  }
}
