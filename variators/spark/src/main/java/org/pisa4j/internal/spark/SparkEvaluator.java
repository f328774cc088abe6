package org.pisa4j.internal.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.spark.Task.Report;
import org.pisa4j.internal.spark.Task.Share;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Simulator;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Makes each batch one Spark job, and passes on each task's outcomes as soon as the task ends. */
final class SparkEvaluator implements Evaluator {
  /** Long enough to hide a task's overhead, and short enough that a kill loses little. */
  private static final double TASK_NANOS = 0.2e9;

  private static final long POLL_MILLIS = 200;
  private static final long LONG_WAIT_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final String master;
  private final ProblemChoice choice;
  private final Problem problem;
  private final @Nullable Path journal;
  private final @Nullable Path folder;
  private @Nullable Path scratch;
  private @Nullable ProblemBundle bundle;
  private @Nullable JavaSparkContext context;

  /** In the last batch. Until one is timed, each design of a simulator is a task. */
  private double nanosPerDesign;

  SparkEvaluator(String master, ProblemChoice choice, Problem problem, @Nullable Path journal) {
    this.master = master;
    this.choice = choice;
    this.problem = problem;
    this.journal = journal;
    this.folder = journal == null ? null : journal.toAbsolutePath().resolveSibling("");
    this.nanosPerDesign = problem.slow() ? TASK_NANOS : 1;
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    if (designs.isEmpty()) {
      return;
    }
    BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
    FutureAction<BoxedUnit> job = submit(designs, reports);
    long nanos = 0;
    for (int heard = 0; heard < designs.size(); ) {
      Report report = next(reports, job);
      if (!report.refusal().isEmpty()) {
        throw new BadInputException("on a Spark worker: " + report.refusal());
      }
      for (int i = 0; i < report.results().size(); i++) {
        Result result = report.results().get(i);
        keepFiles(result);
        listener.ended(report.first() + i, result.outcome(problem));
      }
      heard += report.results().size();
      nanos += report.nanos();
    }
    nanosPerDesign = Math.max(1, (double) nanos / designs.size());
  }

  private FutureAction<BoxedUnit> submit(List<double[]> designs, BlockingQueue<Report> reports) {
    try {
      Task task = new Task(bundle());
      JavaSparkContext spark = context();
      List<Share> shares = shares(designs, spark.defaultParallelism());
      List<Object> partitions = new ArrayList<>();
      shares.forEach(share -> partitions.add(partitions.size()));
      // The handler runs on Spark's scheduler, which must never wait for a disk.
      return spark
          .sc()
          .submitJob(
              spark.parallelize(shares, shares.size()).rdd(),
              task,
              CollectionConverters.asScala(partitions).toSeq(),
              (partition, report) -> {
                reports.add(report);
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } catch (BadInputException | RunException ours) {
      throw ours;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw failure(e);
    }
  }

  /** Equal shares whose number is a multiple of the cores, so that no core waits for the last. */
  private List<Share> shares(List<double[]> designs, int cores) {
    int size = designs.size();
    double rounds = Math.ceil(size * nanosPerDesign / (TASK_NANOS * cores));
    boolean bulky = problem instanceof Simulator simulator && simulator.hasFolders();
    int count = bulky ? size : (int) Math.min(size, rounds * cores);
    List<Share> shares = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      int from = (int) (i * size / count);
      int to = (int) ((i + 1) * size / count);
      shares.add(new Share(from, new ArrayList<>(designs.subList(from, to))));
    }
    return shares;
  }

  private Report next(BlockingQueue<Report> reports, FutureAction<BoxedUnit> job) {
    long start = System.nanoTime();
    try {
      while (true) {
        boolean over = job.isCompleted();
        Report report = reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (report != null) {
          return report;
        }
        if (over) {
          throw failure(job.value().get().failed().get());
        }
        if (System.nanoTime() - start > LONG_WAIT_NANOS && !hasExecutors()) {
          Notices.warn(
              "still waiting for an executor: does "
                  + master
                  + " have a worker with a free core and enough memory?");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the run was interrupted", e);
    }
  }

  private boolean hasExecutors() {
    // The driver counts as one.
    return context().isLocal() || context().sc().statusTracker().getExecutorInfos().length > 1;
  }

  private RunException failure(Throwable fault) {
    if (Jvm.isEnding()) {
      return new RunException("the run was stopped", fault);
    }
    Throwable root = fault;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String said = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    String log = folder == null ? "" : "; see " + folder.resolve("spark.log");
    return new RunException("Spark failed: " + said + log, fault);
  }

  private void keepFiles(Result result) {
    if (folder != null && result.files().length > 0) {
      Path target = folder.resolve(result.folder());
      FileUtils.deleteQuietly(target.toFile());
      try {
        TarFiles.unpack(new ByteArrayInputStream(result.files()), target);
      } catch (IOException e) {
        throw IoFaults.cannotWrite(target, e);
      }
    }
  }

  private Path scratch() {
    try {
      if (scratch == null && folder != null) {
        // A fixed name, so that a resumed run clears what a killed one left.
        FileUtils.deleteQuietly(folder.resolve(ProblemBundle.SCRATCH).toFile());
        scratch = Files.createDirectories(folder.resolve(ProblemBundle.SCRATCH));
      } else if (scratch == null) {
        scratch = Files.createTempDirectory("pisa4j-spark");
      }
      return scratch;
    } catch (IOException e) {
      throw IoFaults.cannotWrite(
          folder == null ? FileUtils.getTempDirectory().toPath() : folder, e);
    }
  }

  private ProblemBundle bundle() {
    if (bundle == null) {
      bundle = ProblemBundle.pack(choice, problem, journal, scratch());
    }
    return bundle;
  }

  private JavaSparkContext context() {
    JavaSparkContext spark = context;
    if (spark == null) {
      Contexts.logTo((folder == null ? scratch() : folder).resolve("spark.log"));
      spark = Contexts.start(master, choice.provider().name());
      context = spark;
      spark.addFile(scratch().resolve(bundle().archive()).toUri().toString());
    }
    return spark;
  }

  @Override
  public void close() {
    if (bundle != null) {
      WorkerProblem.close(bundle);
    }
    if (context != null) {
      context.close();
    }
    if (scratch != null) {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }
}
