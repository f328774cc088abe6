package org.pisa4j.internal.monitor.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.monitor.configuration.ForeignProgram;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.launch.RunLauncher;
import org.pisa4j.internal.monitor.relay.EvaluationCounter;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.monitor.relay.ResultTracker;
import org.pisa4j.internal.monitor.solve.ProgressLine;
import org.pisa4j.internal.monitor.store.JsonValue;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.text.AtomicFiles;
import org.pisa4j.internal.text.Folders;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.run.Front;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;

/** One run of one cell. Its record is written last, so a run that has one is finished. */
final class StudyRun implements Loop.Observer {
  private static final String RECORD = "result.json";
  private static final int SNAPSHOTS = 10;

  private final Cell cell;
  private final int number;
  private final Path home;
  private final Path results;
  private final EvaluationCounter counter = new EvaluationCounter();
  private final ResultTracker tracker = new ResultTracker();
  private final List<Map<String, Object>> snapshots = new ArrayList<>();

  StudyRun(Cell cell, Manifest.CellEntry entry, int number, Path study) {
    this.cell = cell;
    this.number = number;
    Path problem = study.resolve(Labels.folder(cell.problem().label()));
    home = entry.runFolder(problem, number);
    results = entry.results(problem, number);
  }

  static boolean isFinished(Path results) {
    return Files.exists(results.resolve(RECORD));
  }

  /** The run that a results folder records, or a missing one. */
  static RunResult read(Path results, int number, int objectives) {
    if (!isFinished(results)) {
      return RunResult.missing(number);
    }
    JsonValue top = JsonValue.read(results.resolve(RECORD));
    Function<JsonValue, List<double[]>> points =
        stored -> stored.get("points").list(point -> point.numbers(objectives));
    return new RunResult(
        number,
        points.apply(top),
        top.get("snapshots")
            .list(one -> new RunResult.Snapshot(one.get("evaluations").whole(), points.apply(one))),
        false);
  }

  void make(RunLauncher launcher, ProgressLine progress) {
    Folders.create(results);
    RunConfiguration run = cell.run(number, results, home.resolve(RunFolder.JOURNAL));
    ForeignProgram foreignVariator = cell.options().problem().program();
    launcher.run(
        run,
        this::forSelector,
        (used, newcomers, selection) -> {
          selected(used, newcomers, selection);
          progress.advance(newcomers.size());
        });
    List<double[]> points;
    if (foreignVariator == null) {
      Path file = results.resolve(Front.POINTS);
      points = file.toFile().length() == 0 ? List.of() : FrontFile.read(file).get(0).points();
    } else {
      points = front();
      foreignVariator
          .outputFile()
          .ifPresent(name -> keep(launcher.variatorFolder().resolve(name), results.resolve(name)));
    }
    while (snapshots.size() < SNAPSHOTS) {
      snapshot(points);
    }
    AtomicFiles.write(
        results.resolve(RECORD),
        JsonValue.text(
            JsonValue.object(
                "seed",
                run.seed(),
                "evaluations",
                counter.count().evaluations(),
                "failed",
                counter.count().failed(),
                "points",
                points,
                "snapshots",
                snapshots)));
  }

  private static void keep(Path output, Path target) {
    try {
      if (Files.exists(output)) {
        Files.move(output, target, StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw IoFaults.cannotWrite(target, e);
    }
  }

  /** Our variator adds its offsets itself; for a foreign one the study does. */
  private Newcomers forSelector(Newcomers newcomers) {
    boolean shifted = cell.options().problem().program() != null;
    boolean foreignSelector = cell.options().selector().program() != null;
    if (!shifted && !foreignSelector) {
      return newcomers;
    }
    List<Individual> sent = new ArrayList<>();
    for (Individual individual : newcomers.individuals()) {
      double[] wire = individual.objectives();
      for (int k = 0; k < wire.length; k++) {
        wire[k] += shifted ? cell.first().problem().objectives().get(k).offset() : 0;
        if (foreignSelector && wire[k] < 0) {
          Notices.warn(
              Spelling.quote(cell.problem().label())
                  + " sends negative values to "
                  + Spelling.quote(cell.selector().label())
                  + ", and ETH's selectors abort on those; give objective "
                  + (k + 1)
                  + " an 'offset'");
        }
      }
      sent.add(new Individual(individual.id(), wire, individual.violation(), individual.genes()));
    }
    return new Newcomers(sent, newcomers.offer());
  }

  @Override
  public void selected(long used, List<Individual> newcomers, Selection selection) {
    counter.selected(used, newcomers, selection);
    tracker.record(newcomers, selection);
    while (snapshots.size() < SNAPSHOTS - 1 && used >= nextMark()) {
      snapshot(front());
    }
  }

  private long nextMark() {
    return Math.round((double) cell.first().loop().budget() * (snapshots.size() + 1) / SNAPSHOTS);
  }

  private void snapshot(List<double[]> points) {
    snapshots.add(JsonValue.object("evaluations", nextMark(), "points", points));
  }

  /** The present result, without offsets. */
  private List<double[]> front() {
    List<double[]> points =
        tracker.result().stream()
            .filter(point -> Arrays.stream(point).allMatch(Double::isFinite))
            .toList();
    if (cell.options().problem().program() == null) {
      points.forEach(
          point ->
              Arrays.setAll(
                  point, k -> point[k] - cell.first().problem().objectives().get(k).offset()));
    }
    return List.of(Points.front(Points.array(points)));
  }
}
