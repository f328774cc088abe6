package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.internal.pareto.TradeOffs;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.Trace;
import org.pisa4j.internal.selectors.breeding.Breeding;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Parameter;

/** The keys of {@code nearest-neighbour}. */
final class Keys {
  static final Parameter<Boolean> SCALE =
      Parameter.flag("scale", "divide each objective by its range over the archive")
          .unset("true; paper: false");

  static final Parameter<Double> TRADE_OFF =
      Parameter.real(
              "trade_off", 0, 0.5, "a gain below this share of its cost counts as none; 0 is off")
          .unset(TradeOffs.USUAL + "; unscaled and paper: 0");

  static final Parameter<Double> LAG_WEIGHT =
      Parameter.real(
              "lag_weight", 0, 1000, "room forfeited for each unit behind the front; 0 is off")
          .unset("3; paper: 0");

  static final Parameter<Double> POLISH =
      Parameter.real(
              "polish", 0, 1, "last share of the budget, spent on evening out the front; 0 is off")
          .orElse(0.15);

  static final Parameter<String> ARCHIVE =
      Parameter.choice(
              "archive",
              List.of("neighbours", "crowding"),
              "paper: crowding is the archive that the paper compares with")
          .orElse("neighbours");

  static final Parameter<Integer> ELITES =
      Parameter.integer("elites", 0, Limits.INDIVIDUALS, "paper: archive members in a restart (E)")
          .unset("2, 4, 6 from lambda 4, 10, 20");

  static final Parameter<Integer> PERIOD =
      Parameter.integer("period", 1, Integer.MAX_VALUE, "paper: generations between restarts (R)")
          .unset("1; 3 from lambda 10");

  static final Parameter<Double> ADAPTATION =
      Parameter.real(
              "adaptation", 1, 1000, "paper: ratio of spreads at which a range moves (delta)")
          .orElse(1.4);

  static final Parameter<Double> SIGMA_MIN =
      Parameter.positive("sigma_min", 1000, "paper: least spread, as a share of a variable's range")
          .orElse(0.005);

  static final Parameter<Double> EXTREME_ELITES =
      Parameter.real(
              "extreme_elites", 0, 1, "paper: chance that two elites are objectives' minimisers")
          .orElse(0.5);

  static final Parameter<String> CROSSOVER =
      Parameter.choice(
              "crossover", List.of("one-point", "uniform"), "paper: how a pair swaps variables")
          .orElse("one-point");

  static final List<Parameter<?>> PAPER_ONLY =
      List.of(ARCHIVE, ELITES, PERIOD, ADAPTATION, SIGMA_MIN, EXTREME_ELITES, CROSSOVER);

  static final List<Parameter<?>> DEFAULT_ONLY =
      Stream.concat(Breeding.KEYS.stream(), Stream.of(POLISH)).toList();

  static final List<Parameter<?>> COMMON =
      List.of(Preset.KEY, Trace.KEY, SCALE, TRADE_OFF, LAG_WEIGHT);

  private Keys() {}
}
