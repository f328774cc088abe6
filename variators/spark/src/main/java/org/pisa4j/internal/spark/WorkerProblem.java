package org.pisa4j.internal.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkFiles;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.variators.evaluation.LocalEvaluator;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/** A run's problem in an executor. It outlives tasks, so that a simulator starts only once. */
final class WorkerProblem {
  private static final String RESULTS = "results";
  private static final Map<String, WorkerProblem> OPEN = new ConcurrentHashMap<>();

  private final Problem problem;
  private final Path folder;

  /** With one thread it works in the caller's, so tasks may call it side by side. */
  private final LocalEvaluator evaluator;

  private WorkerProblem(Problem problem, Path folder, boolean keepsFolders) {
    this.problem = problem;
    this.folder = folder;
    this.evaluator = new LocalEvaluator(problem, 1, keepsFolders ? folder.resolve(RESULTS) : null);
  }

  static WorkerProblem of(ProblemBundle bundle) {
    return OPEN.computeIfAbsent(bundle.id(), id -> unpack(bundle));
  }

  private static WorkerProblem unpack(ProblemBundle bundle) {
    Path folder = Path.of(SparkFiles.getRootDirectory(), bundle.id());
    try {
      TarFiles.unpack(Files.newInputStream(Path.of(SparkFiles.get(bundle.archive()))), folder);
      Files.createDirectories(folder.resolve(RESULTS));
      Path real = folder.toRealPath();
      return new WorkerProblem(bundle.make(real), real, bundle.keepsFolders());
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder, e);
    }
  }

  /** An executor may go on after a run: for a study's others, or as the driver's own JVM. */
  static void close(String id) {
    WorkerProblem worker = OPEN.remove(id);
    if (worker != null) {
      worker.evaluator.close();
      worker.problem.close();
      FileUtils.deleteQuietly(worker.folder.toFile());
    }
  }

  List<Result> evaluate(Task.Share share) {
    List<Outcome> outcomes =
        share.probe()
            ? share.designs().stream().map(evaluator::probe).toList()
            : List.of(evaluator.evaluate(share.designs()));
    return outcomes.stream().map(outcome -> Result.of(outcome, take(outcome.folder()))).toList();
  }

  byte[] takeLog() {
    return evaluator.takeLog();
  }

  private FolderTransfer take(String name) {
    if (name.isEmpty()) {
      return FolderTransfer.NONE;
    }
    Path design = folder.resolve(RESULTS).resolve(name);
    try {
      Files.createDirectories(design);
      return FolderTransfer.send(design, folder.resolve(ProblemFolder.TOP));
    } catch (IOException e) {
      throw IoFaults.cannotWrite(design, e);
    } finally {
      FileUtils.deleteQuietly(design.toFile());
    }
  }
}
