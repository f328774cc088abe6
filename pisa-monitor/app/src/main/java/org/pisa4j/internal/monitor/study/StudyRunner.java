package org.pisa4j.internal.monitor.study;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.monitor.launch.Placement;
import org.pisa4j.internal.monitor.launch.RunLauncher;
import org.pisa4j.internal.monitor.solve.ProgressLine;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.process.ShutdownHook;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.variators.journal.LockedFile;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/**
 * Makes the runs of a study that are not finished yet.
 *
 * @param timeout seconds that a process may take to answer
 * @param rerun whether runs that an earlier release made are made again
 */
public record StudyRunner(
    Path out, Shard shard, int jobs, boolean inProcess, double timeout, boolean rerun) {
  private static final String WORK = ".work";

  private record Job(Cell cell, Manifest.CellEntry entry, int number, StudyRun run, boolean anew) {}

  /**
   * Prints the verdict, unless this is one shard of several. A failed cell ends in a RunException,
   * after all else is done.
   */
  public void run(StudyFile study, PrintStream results) {
    StudyModels models = new StudyModels(out);
    IdentityHashMap<Cell, Manifest.CellEntry> entries = new IdentityHashMap<>();
    study.cells().forEach(cell -> entries.put(cell, models.entry(cell)));
    claim(study.manifest(cell -> Objects.requireNonNull(entries.get(cell))));
    String name = shard.index() + "-of-" + shard.count();
    Path work = out.resolve(WORK).resolve(name);
    Set<Manifest.CellEntry> failed =
        Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    LockedFile lock = LockedFile.claim(work.resolveSibling(name + ".lock"), out);
    try (lock) {
      FileUtils.deleteQuietly(work.toFile());
      List<Job> open = openJobs(study, entries);
      System.err.println(open.size() + (open.size() == 1 ? " run" : " runs") + " to make");
      runAll(open, work, models, failed);
      FileUtils.deleteQuietly(work.toFile());
      if (shard.count() == 1) {
        StudyResults.report(out, results);
      } else {
        results.println(
            "Shard "
                + shard.index()
                + "/"
                + shard.count()
                + " has ended. When all have, 'report "
                + out
                + "' joins them.");
      }
    }
    if (!failed.isEmpty()) {
      throw new RunException(
          failed.size()
              + " of "
              + study.cells().size()
              + " cells failed; the same command tries their runs again");
    }
  }

  /** Shards start at once, so the manifest is written under a lock. */
  private void claim(Manifest manifest) {
    if (!StudyResults.isStudy(out)) {
      for (String name : List.of("run.json", "report.html", "indicators.csv", "tests.csv")) {
        if (Files.exists(out.resolve(name))) {
          throw new BadInputException(
              out + ": holds " + name + " but no study; nothing was changed. Choose another --out");
        }
      }
    }
    Folders.create(out);
    Path file = out.resolve(Manifest.NAME);
    String text = manifest.text();
    if (!Files.exists(file) || !TextFiles.read(file, Limits.DATA_BYTES).equals(text)) {
      LockedFile lock = LockedFile.claim(out.resolve(WORK).resolve("manifest.lock"), out);
      try (lock) {
        AtomicFiles.write(file, text);
      }
    }
  }

  /** Selector by selector, so that each process serves as many runs as it can. */
  private List<Job> openJobs(StudyFile study, IdentityHashMap<Cell, Manifest.CellEntry> entries) {
    List<Job> open = new ArrayList<>();
    long place = 0;
    for (String selector :
        study.cells().stream().map(cell -> cell.selector().label()).distinct().toList()) {
      for (Cell cell :
          study.cells().stream().filter(one -> one.selector().label().equals(selector)).toList()) {
        Manifest.CellEntry entry = Objects.requireNonNull(entries.get(cell));
        for (int number = 1; number <= study.runs(); number++) {
          if (shard.takes(place++)) {
            openJob(cell, entry, number).ifPresent(open::add);
          }
        }
      }
    }
    return open;
  }

  private Optional<Job> openJob(Cell cell, Manifest.CellEntry entry, int number) {
    StudyRun run = new StudyRun(cell, entry, number, out);
    boolean retries =
        cell.first().problem().costly() && cell.first().ownVariator().evaluation().retryFailed();
    Optional<RunOutcome> stored = rerun || retries ? run.stored() : Optional.empty();
    boolean anew = rerun && stored.filter(one -> one.release() < RunOutcome.RELEASE).isPresent();
    boolean open =
        !run.isFinished()
            || anew
            || (retries && stored.filter(one -> one.failed() > 0).isPresent());
    return open ? Optional.of(new Job(cell, entry, number, run, anew)) : Optional.empty();
  }

  /** By evaluations, which tells the time left only roughly where problems differ. */
  private static String progress(List<Job> open, long begun) {
    long total = open.stream().mapToLong(job -> job.entry().budget()).sum();
    long done = open.stream().mapToLong(job -> job.run().evaluations()).sum();
    double seconds =
        (double) (System.nanoTime() - begun) / 1e9 * (double) (total - done) / (double) done;
    return "study: " + done + "/" + total + " evaluations" + ProgressLine.left(seconds);
  }

  private void runAll(
      List<Job> open, Path work, StudyModels models, Set<Manifest.CellEntry> failed) {
    Queue<Job> queue = new ConcurrentLinkedQueue<>(open);
    ExecutorService pool = Executors.newCachedThreadPool();
    long begun = System.nanoTime();
    ShutdownHook hook =
        ShutdownHook.add(
            "last word", () -> System.err.println("Stopped. The same command goes on."));
    try (hook;
        ProgressLine progress = new ProgressLine(() -> progress(open, begun))) {
      progress.start();
      List<CompletableFuture<Void>> workers = new ArrayList<>();
      for (int i = 0; i < Math.min(jobs, open.size()); i++) {
        Path folder = work.resolve(ProcessHandle.current().pid() + "-" + i);
        workers.add(CompletableFuture.runAsync(() -> work(queue, folder, models, failed), pool));
      }
      CompletableFuture.allOf(workers.toArray(new CompletableFuture<?>[0])).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private void work(
      Queue<Job> queue, Path folder, StudyModels models, Set<Manifest.CellEntry> failed) {
    Placement placement = inProcess ? Placement.BOTH_HERE : Placement.APART;
    try (RunLauncher launcher = new RunLauncher(folder, placement, timeout)) {
      for (Job job = queue.poll(); job != null && !Jvm.isEnding(); job = queue.poll()) {
        try {
          make(job, launcher, models);
        } catch (RuntimeException e) {
          // Its other runs are still tried, so that the results do not depend on jobs or shards.
          if (failed.add(job.entry()) && !Jvm.isEnding()) {
            boolean ours = e instanceof RunException || e instanceof BadInputException;
            System.err.println(
                "error: "
                    + job.cell().selector().label()
                    + " on "
                    + job.cell().problem().label()
                    + ", run "
                    + job.number()
                    + ": "
                    + (ours ? e.getMessage() : e));
          }
        }
      }
    }
  }

  private static void make(Job job, RunLauncher launcher, StudyModels models) {
    models.requireUnchanged(job.cell());
    job.run()
        .make(launcher, job.anew(), () -> models.requireUnchanged(job.cell(), job.run().journal()));
  }
}
