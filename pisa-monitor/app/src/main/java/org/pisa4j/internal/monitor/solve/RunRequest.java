package org.pisa4j.internal.monitor.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.configuration.RunStorage;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.run.RunCounts;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

/**
 * What {@code solve}, {@code ask} or {@code tell} was given.
 *
 * @param problem a name, or the path of a problem file
 * @param selector null for the default
 * @param settings all flags and {@code --set} values, by key
 */
public record RunRequest(String problem, @Nullable String selector, Settings settings, Path out) {
  /** A request once it is checked, with the record that its folder is to get. */
  record Checked(RunConfiguration run, RunRecord record, boolean mayContinue) {}

  /** With the selector and the settings of the folder's run, wherever it says nothing else. */
  RunRequest inheriting() {
    RunRecord stored = RunRecord.find(out).orElse(null);
    if (stored == null || stored.identity().selector().isEmpty()) {
      return this;
    }
    String method = selector == null ? stored.identity().selector() : selector;
    boolean same = method.equalsIgnoreCase(stored.identity().selector());
    Settings all =
        Settings.NONE.with(RunOptions.EVALUATIONS.key(), "" + stored.budget(), RunRecord.NAME);
    // A default that is typed out would switch off what is otherwise chosen from the budget.
    Map<String, String> defaults = RunConfiguration.defaults(options(method));
    defaults.put(RunOptions.POPULATION.key(), Settings.NONE.get(RunOptions.POPULATION).toString());
    for (Map.Entry<String, String> setting : stored.identity().settings().entrySet()) {
      String key = setting.getKey();
      boolean typed =
          !setting.getValue().equals(defaults.get(key)) && !key.equals(FirstSample.INITIAL.key());
      if (typed && !key.startsWith("problem.") && (same || !key.startsWith("selector."))) {
        all = all.with(key, setting.getValue(), RunRecord.NAME);
      }
    }
    for (Settings.Entry entry : settings.entries()) {
      all = all.with(entry.key(), entry.text(), entry.origin());
    }
    return new RunRequest(problem, method, all, out);
  }

  private RunOptions options(String method) {
    return new RunOptions(
        Participant.problem(problem, "--problem"), Participant.selector(method, "--selector"));
  }

  /** Refuses every mistake that can be foreseen, and writes nothing. */
  Checked check(boolean evaluates) {
    RunOptions options = options(selector == null ? Selectors.DEFAULT : selector).withAll(settings);
    ProblemProvider provider = options.problem().own();
    if (evaluates) {
      ProblemFile.requireCommand(provider);
    }
    ProblemDescription description = ProblemDescription.of(provider, options.variation());
    Path journal = out.resolve(RunFolder.JOURNAL);
    if (!evaluates || Files.exists(journal)) {
      description = description.journalled();
    }
    long spent = RunRecord.find(out).map(stored -> stored.counts().evaluations()).orElse(0L);
    RunConfiguration run =
        RunConfiguration.of(
            options,
            description,
            new RunStorage(out, description.slow() ? journal : null, RunStorage.Use.GO_ON, spent));
    Evaluation typed = Evaluation.of(new ProblemChoice(provider, options.variation()));
    RunRecord record =
        new RunRecord(
            provider.name(),
            run.loop().budget(),
            run.identity(),
            description,
            RunCounts.NONE,
            false,
            !typed.async());
    return new Checked(run, record, typed.mayContinue());
  }
}
