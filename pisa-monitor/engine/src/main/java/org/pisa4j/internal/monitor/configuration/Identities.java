package org.pisa4j.internal.monitor.configuration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * Makes a run's identity from its options, and the options of a run that goes on from its identity.
 */
public final class Identities {
  private Identities() {}

  static RunIdentity of(SmallStart start) {
    RunOptions typed = start.options();
    SortedMap<String, String> asTyped = settings(typed, start.problem());
    SortedMap<String, String> inEffect = new TreeMap<>(asTyped);
    if (start.due()) {
      inEffect.putAll(shown("selector.", List.of(SmallBudget.BATCH), start.inEffect().selection()));
      inEffect.putAll(shown("", List.of(FirstSample.SAMPLING), start.inEffect().variation()));
    }
    inEffect.put(RunIdentity.START, start.applies() ? RunIdentity.SMALL : RunIdentity.WHOLE);
    ForeignProgram foreign = typed.selector().program();
    String selector =
        foreign == null ? typed.selector().name() : String.join("\n", foreign.identity());
    return new RunIdentity(start.problem().signature(), selector, inEffect, asTyped);
  }

  private static SortedMap<String, String> settings(
      RunOptions options, ProblemDescription problem) {
    Settings run = options.run();
    SortedMap<String, String> shown =
        new TreeMap<>(shown("selector.", options.selectorKeys(), options.selectorSettings()));
    shown.remove("selector.size");
    shown.remove("selector.seed", "" + run.get(RunOptions.SEED));
    shown.putAll(shown("", List.of(RunOptions.SEED, RunOptions.POPULATION, RunOptions.PLAIN), run));
    shown.put(SelectorProvider.SIZE.key(), "" + options.size());
    ProblemProvider provider = options.problem().provider();
    if (provider == null) {
      return shown;
    }
    shown.putAll(shown("", VariatorKeys.BREEDING, options.variation()));
    // A problem file's own keys are its time-out and retries, and a model file is in the signature.
    if (!(provider instanceof ProblemFile)) {
      shown.putAll(
          shown(
              "problem.",
              provider.parameters().stream().filter(key -> !key.isFile()).toList(),
              options.variation()));
    }
    List<double[]> initial = FirstSample.of(options.variation()).given(problem.domains());
    if (!initial.isEmpty()) {
      shown.put(
          FirstSample.INITIAL.key(),
          initial.size() + " designs with digest " + Digest.ofAll(initial).name());
    }
    return shown;
  }

  /**
   * Values as they are stored. Words for a missing default would change from release to release.
   */
  private static Map<String, String> shown(
      String prefix, List<Parameter<?>> keys, Settings settings) {
    Map<String, String> shown = new HashMap<>();
    keys.forEach(
        key -> shown.put(prefix + key.key(), settings.canonical(key).orElse(RunIdentity.UNSET)));
    return shown;
  }

  /** The settings of a run of these two sides in which every key has its default. */
  private static Map<String, String> defaults(RunOptions options, boolean small) {
    Map<String, String> defaults = shown("selector.", options.selectorKeys(), Settings.NONE);
    defaults.putAll(shown("problem.", options.variatorKeys(), Settings.NONE));
    defaults.putAll(shown("", VariatorKeys.BREEDING, Settings.NONE));
    defaults.putAll(small ? SmallStart.SETTINGS : Map.of(RunIdentity.START, RunIdentity.WHOLE));
    return defaults;
  }

  /**
   * Names of an identity for folders and legs.
   *
   * @param former as earlier releases made it; the same, but where they took two runs for one or
   *     one for two
   */
  public record Digests(String present, String former) {}

  static Digests digests(RunIdentity identity, SmallStart start) {
    Map<String, String> defaults = defaults(start.options(), start.applies());
    if (start.due()) {
      defaults.put(FirstSample.SAMPLING.key(), SmallStart.SAMPLING);
    }
    // Any other population shows by itself that it was given.
    if (start.due()
        && start
            .options()
            .run()
            .get(RunOptions.POPULATION)
            .equals(Settings.NONE.get(RunOptions.POPULATION))) {
      defaults.put(RunIdentity.START, RunIdentity.SMALL);
    }

    return new Digests(
        identity.digest(defaults),
        identity.beforeTheRule().digest(defaults(start.options(), false)));
  }

  /**
   * The keys that lead to a stored identity again, but for those of the problem and its starting
   * designs.
   *
   * @param sides the problem and the selector, which may be another one
   */
  public static Settings keysOf(RunIdentity stored, RunOptions sides, String origin) {
    Map<String, String> defaults = defaults(sides, false);
    defaults.putAll(shown("", List.of(RunOptions.POPULATION), Settings.NONE));
    // Where the rule could have set one of these and did not, the user has given its default.
    if (stored.settings().containsKey(RunIdentity.START)
        && "default".equals(stored.settings().get("selector.preset"))) {
      SmallStart.SETTINGS.forEach(
          (key, ruled) -> {
            if (!ruled.equals(stored.settings().get(key))) {
              defaults.remove(key.equals(RunIdentity.START) ? RunOptions.POPULATION.key() : key);
            }
          });
    }
    boolean same = sides.selector().name().equalsIgnoreCase(stored.selector());
    Settings keys = Settings.NONE;
    for (Map.Entry<String, String> setting : stored.asTyped().entrySet()) {
      String key = setting.getKey();
      boolean given =
          !setting.getValue().equals(defaults.getOrDefault(key, RunIdentity.UNSET))
              && !stored.isFirstDefault(key);
      boolean stays =
          !key.equals(FirstSample.INITIAL.key())
              && !key.startsWith("problem.")
              && (same || !key.startsWith("selector."));
      keys = given && stays ? keys.with(key, setting.getValue(), origin) : keys;
    }
    return keys;
  }
}
