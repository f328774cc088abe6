package org.pisa4j.internal.monitor.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.monitor.configuration.ForeignProgram;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.launch.RunLauncher;
import org.pisa4j.internal.monitor.relay.EvaluationCounter;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.monitor.relay.ResultTracker;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;

/** One run of one cell. Its record is written last, so a run that has one is finished. */
final class StudyRun implements Loop.Observer {

  private static final int SNAPSHOTS = 10;

  private final Cell cell;
  private final int number;
  private final Path home;
  private final Path results;
  private final EvaluationCounter counter = new EvaluationCounter();
  private ResultTracker tracker = new ResultTracker();
  private final List<RunResult.Snapshot> snapshots = new ArrayList<>();
  private volatile @Nullable RunLauncher current;
  private int marks;
  private boolean opening = true;

  StudyRun(Cell cell, Manifest.CellEntry entry, int number, Path study) {
    this.cell = cell;
    this.number = number;
    Path problem = study.resolve(Labels.folder(cell.problem().label()));
    home = entry.runFolder(problem, number);
    results = entry.results(problem, number);
  }

  Path journal() {
    return home.resolve(RunFolder.JOURNAL);
  }

  boolean isFinished() {
    return RunOutcome.exists(results);
  }

  /** Empty unless the run is finished. */
  Optional<RunOutcome> stored() {
    return RunOutcome.find(results, cell.first().problem().objectives().size());
  }

  /** Thread-safe. */
  long evaluations() {
    RunLauncher running = current;
    long selected = counter.count().evaluations();
    return running == null
        ? selected
        : running.status().map(status -> status.counts().evaluations()).orElse(selected);
  }

  /**
   * Makes the run, or goes on with it.
   *
   * @param anew whether it starts from its seed, whatever its journal holds
   * @param check may refuse to let it count
   */
  void make(RunLauncher launcher, boolean anew, Runnable check) {
    Folders.create(results);
    List<RunResult.Snapshot> earlier =
        anew ? List.of() : stored().map(RunOutcome::snapshots).orElse(List.of());

    RunConfiguration run =
        cell.run(
            number, results, journal(), anew ? Briefing.Use.FROM_SEED : Briefing.Use.AS_IT_FITS);
    ForeignProgram foreignVariator = cell.options().problem().program();
    current = launcher;
    try {
      launcher.run(run, this::forSelector, this);
    } finally {
      current = null;
    }
    check.run();
    List<double[]> points;
    if (foreignVariator == null) {
      Path file = AtomicFiles.newest(results.resolve(Front.POINTS));
      points = file.toFile().length() == 0 ? List.of() : FrontFile.read(file).get(0).points();
    } else {
      points = front();
      foreignVariator
          .outputFile()
          .ifPresent(name -> keep(launcher.variatorFolder().resolve(name), results.resolve(name)));
    }
    while (marks < SNAPSHOTS) {
      snapshot(points);
    }
    long first = snapshots.get(0).evaluations();
    snapshots.addAll(0, earlier.stream().filter(one -> one.evaluations() < first).toList());
    // Each release so far has had a format of its own.
    long release =
        Files.exists(journal()) ? Journal.formatOfItsStart(journal()) : RunOutcome.RELEASE;
    long failed =
        launcher.status().map(status -> status.counts().failed()).orElse(counter.count().failed());
    new RunOutcome(run.seed(), evaluations(), failed, release, cell.programs(), points, snapshots)
        .write(results);
    snapshots.clear();
    tracker = new ResultTracker();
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
    int population = cell.first().loop().config().alpha();
    boolean laterLeg = opening && used > population;
    opening = false;
    // A later leg never had the results that came before it.
    while (laterLeg && marks < SNAPSHOTS - 1 && used > nextMark()) {
      marks++;
    }
    while (marks < SNAPSHOTS - 1 && used >= nextMark()) {
      snapshot(front());
    }
  }

  private long nextMark() {
    return Math.round((double) cell.first().loop().budget() * (marks + 1) / SNAPSHOTS);
  }

  private void snapshot(List<double[]> points) {
    snapshots.add(new RunResult.Snapshot(nextMark(), points));
    marks++;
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
