package org.pisa4j.internal.monitor.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.pisa4j.internal.assess.comparison.AssessmentOptions;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.store.Columns;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.monitor.store.JsonValue;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.internal.variators.traits.KnownFront;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

/** {@code study.json}: all that {@code report} needs to find and judge a study's runs. */
record Manifest(int runs, AssessmentOptions options, List<ProblemEntry> problems) {
  static final String NAME = "study.json";

  /** One selector's runs on a problem. */
  record CellEntry(String label, String digest, long budget, SortedMap<String, String> settings) {
    /** The run's journal lies here, and its results in a folder named after the budget. */
    Path runFolder(Path problem, int run) {
      return problem.resolve(Labels.folder(label)).resolve("run-" + run + "-" + digest);
    }

    Path results(Path problem, int run) {
      return runFolder(problem, run).resolve(Long.toString(budget));
    }

    Json fields() {
      return new Json()
          .put("label", label)
          .put("digest", digest)
          .put("budget", budget)
          .put("settings", settings);
    }

    static CellEntry read(JsonValue stored) {
      return new CellEntry(
          stored.get("label").text(),
          stored.get("digest").text(),
          stored.get("budget").whole(),
          stored.get("settings").texts());
    }
  }

  /**
   * One problem.
   *
   * @param benchmark the name and keys from which its true front is made; empty if it has none
   * @param reference its reference point with maximised values negated; empty if it has none
   */
  @SuppressWarnings("ArrayRecordComponent")
  record ProblemEntry(
      String label,
      List<Objective> objectives,
      SortedMap<String, String> benchmark,
      double[] reference,
      List<CellEntry> cells) {
    static ProblemEntry of(List<Cell> row, Function<Cell, CellEntry> entries) {
      Cell cell = row.get(0);
      StudyProblem studied = cell.problem();
      List<Objective> objectives = cell.first().problem().objectives();
      double[] reference =
          studied.own().has(StudyProblem.REFERENCE)
              ? RunConfiguration.point(studied.own(), StudyProblem.REFERENCE, objectives.size())
              : new double[0];
      Arrays.setAll(reference, k -> objectives.get(k).minimised(reference[k]));
      SortedMap<String, String> benchmark = new TreeMap<>();
      if (cell.first().variator() instanceof PisaModule.OwnVariator own) {
        ProblemProvider provider = own.configuration().problem().provider();
        Settings settings = own.configuration().problem().keys();
        try (Problem problem = provider.create(settings)) {
          if (problem instanceof KnownFront) {
            benchmark.put(VariatorKeys.PROBLEM.key(), provider.name());
            Problems.keys(provider)
                .forEach(
                    key ->
                        settings
                            .canonical(key)
                            .ifPresent(value -> benchmark.put(key.key(), value)));
          }
        }
      }
      return new ProblemEntry(
          studied.label(), objectives, benchmark, reference, row.stream().map(entries).toList());
    }

    Json fields() {
      return new Json()
          .put("label", label)
          .put("objectives", objectives.stream().map(Columns::fields).toList())
          .put("benchmark", benchmark)
          .put("reference", reference)
          .put("selectors", cells.stream().map(CellEntry::fields).toList());
    }

    static ProblemEntry read(JsonValue stored) {
      List<Objective> objectives = stored.get("objectives").list(Columns::objective);
      JsonValue reference = stored.get("reference");
      return new ProblemEntry(
          stored.get("label").text(),
          objectives,
          stored.get("benchmark").texts(),
          reference.numbers(reference.list(JsonValue::number).isEmpty() ? 0 : objectives.size()),
          stored.get("selectors").list(CellEntry::read));
    }
  }

  String text() {
    return JsonValue.newFile()
        .put("runs", runs)
        .put("indicators", options.indicators().stream().map(Indicator::key).toList())
        .put("scaling", options.scaling().key())
        .put("hv_reference", options.hvReference())
        .put("test", options.test().key())
        .put("alpha", options.alpha())
        .put("problems", problems.stream().map(ProblemEntry::fields).toList())
        .forFile();
  }

  static Manifest read(Path folder) {
    JsonValue top = JsonValue.read(AtomicFiles.newest(folder.resolve(NAME)));
    AssessmentOptions options =
        new AssessmentOptions(
            top.get("indicators").list(name -> Indicator.named(name.text())),
            AssessmentOptions.Scaling.named(top.get("scaling").text()),
            top.get("hv_reference").number(),
            AssessmentOptions.Test.named(top.get("test").text()),
            top.get("alpha").number());
    return new Manifest(
        (int) top.get("runs").whole(), options, top.get("problems").list(ProblemEntry::read));
  }
}
