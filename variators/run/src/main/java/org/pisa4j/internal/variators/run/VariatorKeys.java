package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.List;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.internal.variators.variation.Variation;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The keys of the variator's parameter file. */
public final class VariatorKeys {
  public static final Parameter<String> PROBLEM =
      Parameter.text("problem", "a problem's name, or the path of a problem file").orElse("dtlz2");
  public static final Parameter<Long> SEED =
      Parameter.seed("seed", 1, "seed of the variator's random numbers");
  public static final Parameter<Integer> MAXGEN =
      Parameter.integer(
              "maxgen", 0, Integer.MAX_VALUE, "generations, the first population included")
          .orElse(250);
  public static final Parameter<Long> EVALUATIONS =
      Parameter.count("evaluations", 1, Long.MAX_VALUE, "the budget")
          .unset("alpha + (maxgen - 1) lambda");
  public static final Parameter<Path> RESULTS =
      Parameter.file("results", "folder that gets front.csv and front.txt");
  static final Parameter<Path> OUTPUT =
      Parameter.file("outputfile", "gets the result as PISA's stock variator writes it")
          .unset("dtlz_output.txt; none with results");

  /** The keys that shape designs, which {@code solve} and {@code study} pass on. */
  public static final List<Parameter<?>> BREEDING = Keys.merge(FirstSample.KEYS, Variation.KEYS);

  /** All but the problem's own. */
  public static final List<Parameter<?>> ALL =
      Keys.merge(
          Keys.merge(
              List.of(PROBLEM, SEED, MAXGEN, EVALUATIONS, OUTPUT, RESULTS, ShortValues.KEY),
              BREEDING),
          Evaluation.KEYS);

  private VariatorKeys() {}

  /** The problem that a parameter file names, once all its keys are checked. */
  public static ProblemProvider provider(Settings settings) {
    ProblemProvider provider =
        Problems.provider(settings.get(PROBLEM), Keys.origin(settings, PROBLEM));
    settings.check(Keys.merge(Problems.keys(provider), Keys.merge(ALL, List.of(Briefing.KEY))));
    return provider;
  }

  /** A variator that was started by hand leaves its result somewhere, as PISA's does. */
  public static Settings withOutput(Settings settings) {
    return settings.has(OUTPUT) || settings.has(RESULTS)
        ? settings
        : settings.with(OUTPUT.key(), "dtlz_output.txt", "");
  }
}
