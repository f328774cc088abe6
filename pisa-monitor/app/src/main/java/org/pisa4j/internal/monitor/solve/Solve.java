package org.pisa4j.internal.monitor.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.launch.Placement;
import org.pisa4j.internal.monitor.launch.RunLauncher;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.process.ShutdownHook;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ModelFiles;
import org.pisa4j.internal.variators.evaluation.StoppedException;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.ModelVersions;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.run.RunStatus;
import org.pisa4j.protocol.RunException;

/** The {@code solve} command's work. */
public record Solve(RunRequest request, boolean inProcess) {
  private static final double MUCH_IDLING = 0.25;

  /** Returns a summary for the user. */
  public String run() {
    RunRequest.Checked checked = request.check(true);
    Path out = request.out();
    try (RunFolder folder = RunFolder.claim(out)) {
      RunFolder.Admitted admitted =
          folder.admit(checked.record(), checked.run().ownVariator().legs(), request.problem());
      RunRecord record = admitted.record();
      if (admitted.finished() && Files.exists(out.resolve(Front.TABLE))) {
        warnOfEdits(checked.run());
        record.write(out);
        return RunSummary.of(out, record, RunPage.write(out, record));
      }
      return run(checked.run(), record.at(record.counts(), false), folder);
    }
  }

  private void warnOfEdits(RunConfiguration run) {
    Path journal = request.out().resolve(RunFolder.JOURNAL);
    if (Files.exists(journal)) {
      ModelFiles now = ModelFiles.of(run.ownVariator().problem(), request.out());
      ModelVersions models = Journal.modelsOf(journal);
      models.changedSinceUsed(now.digests()).stream()
          .filter(name -> !models.logs(now.arguments()).contains(name))
          .findFirst()
          .ifPresent(
              name ->
                  Notices.warn(
                      ModelFiles.describe(name)
                          + " has changed since evaluations in "
                          + journal
                          + " were made. The run is finished, and its result stays; if they no longer hold, use a new folder."));
    }
  }

  private String run(RunConfiguration run, RunRecord record, RunFolder folder) {
    Path out = request.out();
    record.write(out);
    RunLauncher launcher =
        new RunLauncher(folder.wire(), placement(run, record), Double.POSITIVE_INFINITY);
    Supplier<RunCounts> counts =
        () -> launcher.status().map(RunStatus::counts).orElse(record.counts());
    PageRefresher page = new PageRefresher(out, () -> record.at(counts.get(), false));
    boolean finished = true;
    try (launcher;
        page;
        ProgressLine progress =
            new ProgressLine(
                () ->
                    launcher
                        .status()
                        .map(status -> ProgressLine.describe(status, record.budget()))
                        .orElse(""))) {
      page.start();
      progress.start();
      ShutdownHook hook =
          ShutdownHook.add("last report", () -> leaveResult(launcher, page, record));
      try (hook) {
        launcher.run(run, UnaryOperator.identity(), (used, newcomers, selection) -> {});
      } catch (StoppedException timeIsUp) {
        finished = false;
      } catch (RuntimeException e) {
        page.write();
        if (!Jvm.isEnding() && Files.exists(out.resolve(Front.TABLE))) {
          System.err.println("The result so far is in " + out + ".");
        }
        throw e;
      }
    }
    RunRecord now = record.at(counts.get(), finished);
    boolean hasFront = Files.exists(out.resolve(Front.TABLE));
    String summary = hasFront ? RunSummary.of(out, now, RunPage.write(out, now)) : "";
    now.write(out);
    launcher.status().ifPresent(status -> warnOfIdling(status, run));
    return summary
        + (finished
            ? ""
            : "The time is up after "
                + now.counts().evaluations()
                + " of "
                + now.budget()
                + " evaluations; "
                + wayOn(now)
                + "\n");
  }

  /**
   * A variator of its own lets us outlive a crash or an exit in a user's code, and beside slow
   * evaluations it costs nothing.
   */
  private Placement placement(RunConfiguration run, RunRecord record) {
    if (inProcess) {
      return Placement.BOTH_HERE;
    }
    boolean quickAndOurs = !record.problem().costly() && run.ownVariator().problem().isBuiltIn();
    return quickAndOurs ? Placement.VARIATOR_HERE : Placement.APART;
  }

  private void leaveResult(RunLauncher launcher, PageRefresher page, RunRecord record) {
    try {
      launcher.leaveResult();
      page.write();
      if (Files.exists(request.out().resolve(Front.TABLE))) {
        System.err.println(
            "Stopped. The result so far is in " + request.out() + "; " + wayOn(record));
      }
    } catch (RunException e) {
      Notices.warn("the result is not current: " + e.getMessage());
    } finally {
      launcher.abandon();
    }
  }

  private static String wayOn(RunRecord record) {
    return record.problem().costly()
        ? "the same command goes on."
        : "a quick problem keeps no journal, so the same command starts anew.";
  }

  private static void warnOfIdling(RunStatus status, RunConfiguration run) {
    if (status.idleShare() > MUCH_IDLING && !run.ownVariator().evaluation().async()) {
      Notices.warn(
          "the workers waited for each other "
              + Math.round(100 * status.idleShare())
              + " % of the time; --async keeps them busy, though the run is then not repeatable");
    }
  }
}
