package org.pisa4j.internal.monitor.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.configuration.Identities;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.configuration.RunStorage;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.legs.Briefing;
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
  record Checked(RunConfiguration run, RunRecord record) {}

  /** With the selector and the settings of the folder's run, wherever it says nothing else. */
  RunRequest inheriting() {
    RunRecord stored = RunRecord.find(out).orElse(null);
    if (stored == null || stored.identity().selector().isEmpty()) {
      return this;
    }
    String method = selector == null ? stored.identity().selector() : selector;
    Settings all =
        Identities.keysOf(stored.identity(), options(method), RunRecord.NAME)
            .with(RunOptions.EVALUATIONS.key(), "" + stored.budget(), RunRecord.NAME);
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
      description = description.asCostly();
    }
    long spent = RunRecord.find(out).map(stored -> stored.counts().evaluations()).orElse(0L);
    RunConfiguration run =
        RunConfiguration.of(
            options,
            description,
            new RunStorage(out, description.costly() ? journal : null, Briefing.Use.GO_ON, spent));

    RunRecord record =
        new RunRecord(
            provider.name(),
            run.loop().budget(),
            run.identity(),
            description,
            RunCounts.NONE,
            false,
            !run.ownVariator().evaluation().async());
    return new Checked(run, record);
  }
}
