package org.pisa4j.internal.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.FileUtils;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.spark.TarFiles.Item;
import org.pisa4j.internal.spark.Task.Report;
import org.pisa4j.internal.spark.Task.Share;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.Workers;
import org.pisa4j.internal.variators.folders.DesignFolders;
import org.pisa4j.internal.variators.programs.ErrorLog;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Keeps a thread for each task slot of a cluster, which makes each of its shares one Spark job. */
final class SparkEvaluator implements Evaluator {
  /** Long enough to hide a task's overhead, and short enough that a kill loses little. */
  private static final double TASK_NANOS = 0.2e9;

  /** Executors that start together report within this time of each other. */
  private static final long ARRIVAL_NANOS = TimeUnit.SECONDS.toNanos(2);

  private static final long POLL_MILLIS = 200;
  private static final long LONG_WAIT_NANOS = TimeUnit.SECONDS.toNanos(30);

  private record Shipped(Connection connection, ProblemBundle bundle) {}

  private final String master;
  private final ProblemChoice choice;
  private final Problem problem;
  private final @Nullable Path journal;
  private final @Nullable Path folder;
  private final Workers threads = new Workers();
  private final ErrorLog log;
  private @Nullable Path scratch;
  private @Nullable Shipped shipped;
  private boolean counted;
  private boolean closed;

  /** In the last share. */
  private volatile double nanosPerDesign = 1;

  SparkEvaluator(String master, ProblemChoice choice, Problem problem, @Nullable Path journal) {
    this.master = master;
    this.choice = choice;
    this.problem = problem;
    this.journal = journal;
    this.folder = journal == null ? null : journal.toAbsolutePath().resolveSibling("");
    this.log = new ErrorLog(folder);
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    if (designs.isEmpty()) {
      return;
    }
    int largest = problem.slow() ? 1 : (int) Math.max(1, TASK_NANOS / nanosPerDesign);
    int share = Workers.share(designs.size(), slots(), largest);
    threads.run(new Workers.Batch(designs, share, some -> run(some, false), listener), this::slots);
  }

  @Override
  public Outcome evaluateOne(double[] design) {
    return run(List.of(design), false).get(0);
  }

  @Override
  public Outcome probe(double[] design) {
    return run(List.of(design), true).get(0);
  }

  @Override
  public int workers() {
    if (!counted && !context().isLocal()) {
      // An empty share ends once there is an executor.
      run(List.of(), false);
      for (int before = 0; before < slots(); ) {
        before = slots();
        LockSupport.parkNanos(ARRIVAL_NANOS);
      }
      counted = true;
    }
    return slots();
  }

  private int slots() {
    JavaSparkContext spark = context();
    int coresPerTask = spark.sc().conf().getInt("spark.task.cpus", 1);
    return Math.max(1, spark.defaultParallelism() / coresPerTask);
  }

  private List<Outcome> run(List<double[]> designs, boolean probe) {
    BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
    Report report = next(reports, submit(new Share(new ArrayList<>(designs), probe), reports));
    log.add(report.log(), report.log().length);
    if (!report.refusal().isEmpty()) {
      throw new BadInputException("on a Spark worker: " + report.refusal());
    }
    if (!designs.isEmpty()) {
      nanosPerDesign = Math.max(1, (double) report.nanos() / designs.size());
    }
    report.results().forEach(this::keepFiles);
    return report.results().stream().map(result -> result.outcome(problem)).toList();
  }

  private FutureAction<BoxedUnit> submit(Share share, BlockingQueue<Report> reports) {
    JavaSparkContext spark = context();
    Task task = new Task(shipped().bundle(), shipped().connection().ended());
    try {
      // The handler runs on Spark's scheduler, which must never wait for a disk.
      return spark
          .sc()
          .submitJob(
              spark.parallelize(List.of(share), 1).rdd(),
              task,
              CollectionConverters.asScala(List.<Object>of(0)).toSeq(),
              (partition, report) -> {
                reports.add(report);
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw failure(e);
    }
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
      // Other runs may keep the context, and with it this task.
      job.cancel(Option.empty());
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
    String see = folder == null ? "" : Contexts.log().map(file -> "; see " + file).orElse("");
    return new RunException("Spark failed: " + said + see, fault);
  }

  private void keepFiles(Result result) {
    if (folder != null && !result.folder().isEmpty()) {
      Path target = folder.resolve(result.folder());
      try {
        DesignFolders.moveAside(target);
        result.files().receive(target);
      } catch (FolderTransfer.LostException e) {
        Notices.warn(target + ": is incomplete, since its worker ended before sending it all");
      } catch (IOException e) {
        throw IoFaults.cannotWrite(target, e);
      }
    }
  }

  private JavaSparkContext context() {
    return shipped().connection().context();
  }

  private synchronized Shipped shipped() {
    if (closed) {
      throw new RunException("the run was stopped");
    }
    if (shipped != null) {
      return shipped;
    }
    List<Item> items = new ArrayList<>();
    ProblemBundle bundle = ProblemBundle.of(choice, problem, journal, items);
    Connection connection = null;
    try {
      Path logs = folder == null ? Files.createTempDirectory("pisa4j-spark") : folder;
      scratch = folder == null ? logs : null;
      Contexts.logTo(logs.resolve("spark.log"));
      connection = Connection.join(master, choice.provider().name());
      connection.ship(bundle, items);
      shipped = new Shipped(connection, bundle);
      return shipped;
    } catch (BadInputException | RunException ours) {
      throw ours;
    } catch (Exception e) {
      throw failure(e);
    } finally {
      if (shipped == null && connection != null) {
        connection.leave(bundle);
      }
    }
  }

  @Override
  public synchronized void close() {
    threads.close();
    if (shipped != null && !closed) {
      shipped.connection().leave(shipped.bundle());
    }
    closed = true;
    log.close();
    if (scratch != null) {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }
}
