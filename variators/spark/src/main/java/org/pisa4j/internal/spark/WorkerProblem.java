package org.pisa4j.internal.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.pisa4j.internal.spark.TarFiles.Item;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.LocalEvaluator;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.problem.Problem;

/** A run's problem in an executor. It outlives tasks, so that a simulator starts only once. */
final class WorkerProblem {
  private static final long LARGEST_FOLDER = 32 << 20;
  private static final Map<String, WorkerProblem> OPEN = new ConcurrentHashMap<>();

  private final Problem problem;
  private final Path results;
  private final boolean keepsFolders;

  /** With one thread it works in the caller's, so tasks may call it side by side. */
  private final Evaluator evaluator;

  private WorkerProblem(Problem problem, Path results, boolean keepsFolders) {
    this.problem = problem;
    this.results = results;
    this.keepsFolders = keepsFolders;
    this.evaluator = new LocalEvaluator(problem, 1, keepsFolders ? results : null);
  }

  static WorkerProblem of(ProblemBundle bundle) {
    return OPEN.computeIfAbsent(bundle.id(), id -> unpack(bundle));
  }

  private static WorkerProblem unpack(ProblemBundle bundle) {
    Path folder = Path.of(SparkFiles.getRootDirectory(), bundle.id()).toAbsolutePath().normalize();
    try {
      TarFiles.unpack(Files.newInputStream(Path.of(SparkFiles.get(bundle.archive()))), folder);
      Path results = Files.createDirectories(folder.resolve("results"));
      return new WorkerProblem(bundle.make(folder), results, bundle.keepsFolders());
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder, e);
    }
  }

  /** A local master's executor is the driver's own JVM, which goes on after the run. */
  static void close(ProblemBundle bundle) {
    WorkerProblem worker = OPEN.remove(bundle.id());
    if (worker != null) {
      worker.evaluator.close();
      worker.problem.close();
    }
  }

  List<Result> evaluate(Task.Share share) {
    if (share.probe()) {
      return List.of(Result.of(evaluator.probe(share.designs().get(0)), new byte[0]));
    }
    List<Result> all = new ArrayList<>();
    for (Outcome outcome : evaluator.evaluate(share.designs())) {
      boolean hasFiles = keepsFolders && !outcome.folder().isEmpty();
      all.add(Result.of(outcome, hasFiles ? take(results.resolve(outcome.folder())) : new byte[0]));
    }
    return all;
  }

  /** A folder that is too large to send stays here, and a note goes in its place. */
  private static byte[] take(Path folder) {
    try {
      Files.createDirectories(folder);
      List<Item> items = TarFiles.contents(folder, "", path -> !Files.isSymbolicLink(path));
      boolean stays = TarFiles.size(items) > LARGEST_FOLDER;
      if (stays) {
        String host = SparkEnv.get().blockManager().blockManagerId().host();
        String note = "Larger than 32 MB, so it stays on " + host + " in " + folder + "\n";
        Path file = Files.writeString(folder.resolve("pisa4j.elsewhere"), note);
        items = List.of(new Item(file, "pisa4j.elsewhere"));
      }
      ByteArrayOutputStream archive = new ByteArrayOutputStream();
      TarFiles.pack(items, archive);
      if (!stays) {
        FileUtils.deleteQuietly(folder.toFile());
      }
      return archive.toByteArray();
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder, e);
    }
  }
}
