package org.pisa4j.internal.monitor.configuration;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.ParameterFile;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.legs.MonitorFacts;
import org.pisa4j.internal.variators.run.VariatorConfiguration;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Makes the parameters of our own variator from a run's options. */
final class VariatorSettings {
  private final RunOptions options;
  private final Loop loop;
  private final Settings keys;

  VariatorSettings(RunOptions options, Loop loop) {
    this.options = options;
    this.loop = loop;
    options.variation().check(options.variatorKeys());
    keys =
        options
            .variation()
            .with("seed", "" + options.run().get(RunOptions.SEED), "")
            .with("evaluations", "" + loop.budget(), "")
            .with("objectives", "" + loop.config().dim(), "")
            .with(VariatorKeys.PROBLEM.key(), options.problem().name(), "");
  }

  /** With the user's keys alone. */
  VariatorConfiguration checked() {
    VariatorConfiguration checked =
        VariatorConfiguration.of(options.problem().own(), loop.config(), keys);
    boolean allowed =
        options.selector().provider() instanceof MethodTraits traits
            && traits.allowsAsync(options.selection());
    if (checked.evaluation().async() && (loop.plain() || !allowed)) {
      String origin = Keys.origin(keys, Evaluation.ASYNC);
      throw new BadInputException(
          (origin.isEmpty() ? "" : origin + ": ")
              + (loop.plain()
                  ? "plain PISA has"
                  : options.selector().name() + " with these settings works on")
              + " whole generations, and 'async' hands designs back as they end; use nsga2 or the default preset of"
              + " nearest-neighbour, sphere, epsilon-box or wasf-ga, with the extension");
    }
    return checked;
  }

  /** The digest stands for the selector and all settings. */
  PisaModule module(RunStorage storage, String digest, int size) {
    boolean byDefault =
        options.selector().provider() instanceof MethodTraits traits
            && traits.isDefaultPreset(options.selection());
    Map<Parameter<?>, Object> facts = new LinkedHashMap<>();
    facts.put(MonitorFacts.METHOD, digest);
    facts.put(MonitorFacts.SIZE, size);
    if (byDefault) {
      options
          .selection()
          .find(SmallBudget.BATCH)
          .ifPresent(batch -> facts.put(MonitorFacts.BATCH, batch));
    }
    facts.put(MonitorFacts.DEFAULT_PRESET, byDefault);
    facts.put(
        MonitorFacts.FILLED,
        options.selector().provider() instanceof MethodTraits method
            && method.fillsResult(options.selection()));
    facts.put(MonitorFacts.SPENT, storage.spent());
    facts.put(MonitorFacts.FROM_SEED, storage.use() == RunStorage.Use.FROM_SEED);
    facts.put(Evaluation.CLEARED, storage.use() == RunStorage.Use.GO_ON);
    options.selectorKeys().stream()
        .filter(Parameter::isObjectivePoint)
        .flatMap(key -> options.selection().canonical(key).stream())
        .findFirst()
        .ifPresent(point -> facts.put(MonitorFacts.REGION, Digest.ofText(point).name()));
    Optional.ofNullable(storage.results())
        .ifPresent(folder -> facts.put(VariatorKeys.RESULTS, folder.toAbsolutePath()));
    Optional.ofNullable(storage.journal()).ifPresent(file -> facts.put(Evaluation.JOURNAL, file));
    Settings all = keys;
    for (Map.Entry<Parameter<?>, Object> fact : facts.entrySet()) {
      all = all.with(fact.getKey().key(), fact.getValue().toString(), "");
    }
    return new PisaModule.OwnVariator(
        VariatorConfiguration.of(options.problem().own(), loop.config(), all),
        ParameterFile.format(all));
  }
}
