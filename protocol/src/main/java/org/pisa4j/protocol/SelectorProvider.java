package org.pisa4j.protocol;

import java.util.List;
import java.util.Map;
import org.pisa4j.internal.text.Limits;

/** A selection method, found by {@link java.util.ServiceLoader}. Stateless. */
public interface SelectorProvider {
  /** A key of every selector. */
  Parameter<Long> SEED = Parameter.seed("seed", 1, "seed of the selector's random numbers");

  /** A key of every selector. */
  Parameter<Integer> TOURNAMENT =
      Parameter.integer("tournament", 1, Limits.INDIVIDUALS, "rivals in a mating tournament")
          .orElse(2);

  /** A key of every selector; read it as {@code settings.find(SIZE).orElse(config.alpha())}. */
  Parameter<Integer> SIZE =
      Parameter.integer("size", 1, Limits.INDIVIDUALS, "points that the result should hold")
          .unset("alpha");

  /** Its name on the command line, in lower case. */
  String name();

  /** One line for {@code list}. */
  String description();

  /** Its own keys; {@link #SEED}, {@link #TOURNAMENT} and {@link #SIZE} are understood. */
  List<Parameter<?>> parameters();

  /**
   * Makes a selector for one run. It may also be called just to check settings, so it is quick and
   * touches no file before the first turn.
   *
   * @throws BadInputException from {@link Settings#invalid}, for values that do not fit together
   */
  Selector create(Config config, Settings settings);

  /**
   * What {@code solve} and {@code study} should use with these settings unless the user says
   * otherwise. Keys are {@code population}, {@code size}, and the variator's {@code sampling} and
   * variation keys; values are as in a parameter file.
   */
  default Map<String, String> preferences(Settings settings) {
    return Map.of();
  }
}
