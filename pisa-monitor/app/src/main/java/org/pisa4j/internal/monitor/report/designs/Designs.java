package org.pisa4j.internal.monitor.report.designs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.monitor.report.designs.Quantity.Topic;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.variators.history.EvaluationTables;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.protocol.BadInputException;

/**
 * The designs of a run and what became of each. They come from its tables, never from the journal:
 * a process that reads a file gives up its lock on it.
 */
public final class Designs {
  private final Table front;
  private final Table table;
  private final Standing[] standings;
  private final String fault;

  private Designs(Table front, Table table, Standing[] standings, String fault) {
    this.front = front;
    this.table = table;
    this.standings = standings;
    this.fault = fault;
  }

  /** All that were evaluated if that table is there and sound, and else those of the front. */
  public static Designs read(Path folder, RunRecord run) {
    // The front first: the table that is read after it then holds all of its designs.
    Table front = Table.ofFront(AtomicFiles.newest(folder.resolve(Front.TABLE)), run);
    Path prefixed = folder.resolve(RunFolder.JOURNAL + "." + EvaluationTables.EVALUATIONS);
    Path file = Files.exists(prefixed) ? prefixed : folder.resolve(EvaluationTables.EVALUATIONS);
    // With a journal of format 1, a built-in problem had no such table.
    if (!run.problem().costly() || !Files.exists(file)) {
      return ofFront(front, "");
    }
    try {
      Table all = Table.ofEvaluations(AtomicFiles.newest(file), run);
      return new Designs(front, all, judge(file, all, front), "");
    } catch (BadInputException e) {
      // The page is the same wherever its folder lies.
      String message = String.valueOf(e.getMessage());
      return ofFront(front, message.replace(file.toString(), String.valueOf(file.getFileName())));
    }
  }

  private static Designs ofFront(Table front, String fault) {
    Standing[] standings = new Standing[front.size()];
    Arrays.fill(standings, Standing.RESULT);
    return new Designs(front, front, standings, fault);
  }

  private static Standing[] judge(Path file, Table all, Table front) {
    Standing[] standings = standingsAlone(all);
    int[] feasible =
        IntStream.range(0, all.size()).filter(i -> standings[i].isFeasible()).toArray();
    double[][] points = all.points(feasible);
    for (int index : Fronts.nonDominated(points)) {
      standings[feasible[index]] = Standing.NONDOMINATED;
    }
    Set<List<String>> wanted = new HashSet<>();
    // Comparing objectives first spares most rows being turned into text.
    Set<Integer> hashes = new HashSet<>();
    for (double[] point : front.points(IntStream.range(0, front.size()).toArray())) {
      hashes.add(Arrays.hashCode(point));
    }
    IntStream.range(0, front.size()).forEach(row -> wanted.add(front.design(row)));
    for (int i = 0; i < feasible.length; i++) {
      if (hashes.contains(Arrays.hashCode(points[i])) && wanted.remove(all.design(feasible[i]))) {
        standings[feasible[i]] = Standing.RESULT;
      }
    }
    if (!wanted.isEmpty()) {
      throw new BadInputException(file + ": lacks designs that " + Front.TABLE + " has");
    }
    return standings;
  }

  /** What each row shows by itself; a feasible one counts as dominated. */
  private static Standing[] standingsAlone(Table all) {
    List<Quantity.Input> inputs = all.all(Quantity.Input.class);
    List<Quantity.Goal> goals = all.all(Quantity.Goal.class);
    Optional<Cells> failure = all.note(Topic.FAILURE);
    Optional<Cells> violation = all.note(Topic.VIOLATION);
    Standing[] standings = new Standing[all.size()];
    Arrays.setAll(
        standings,
        row -> {
          double violated = violation.isPresent() ? violation.get().get(row) : Double.NaN;
          if (!inputs.stream().allMatch(input -> input.allows(row))) {
            return Standing.UNUSABLE;
          } else if (failure.isPresent() && !Double.isNaN(failure.get().get(row))) {
            return Standing.FAILED;
          } else if (violated > 0) {
            return Standing.INFEASIBLE;
          }
          boolean whole = goals.stream().allMatch(goal -> Double.isFinite(goal.cells().get(row)));
          return whole && violated == 0 ? Standing.DOMINATED : Standing.UNUSABLE;
        });
    return standings;
  }

  public Table front() {
    return front;
  }

  /** A design is its row here. */
  public Table table() {
    return table;
  }

  /** Whether the table holds every evaluation in its order, rather than the front alone. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasHistory() {
    return table != front;
  }

  /** Why the evaluations could not be read, or "". */
  public String fault() {
    return fault;
  }

  public Standing standing(int design) {
    return standings[design];
  }

  /** In ascending order. */
  public int[] where(Predicate<Standing> wanted) {
    return IntStream.range(0, standings.length).filter(i -> wanted.test(standings[i])).toArray();
  }
}
