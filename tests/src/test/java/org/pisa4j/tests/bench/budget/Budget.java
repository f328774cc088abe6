package org.pisa4j.tests.bench.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.tests.bench.Bench;
import org.pisa4j.tests.bench.Table;

/**
 * {@code ./bench budget}: the share of a reference front's hypervolume that few evaluations buy.
 */
public final class Budget {
  private static final Map<String, Supplier<List<Case>>> PARTS =
      Map.of(
          "small",
          SmallCases::all,
          "tuning",
          () -> PeerCases.half(false),
          "held-out",
          () -> PeerCases.half(true),
          "models",
          SmallCases::models);

  private record Column(String contender, int evaluations) {}

  private Budget() {}

  public static void run(List<String> args) throws InterruptedException {
    int seeds = Integer.parseInt(option(args, "--seeds=", Bench.SMOKE ? "1" : "5"));
    String budgets = option(args, "--at=", Bench.SMOKE ? "20" : "100");
    if (args.contains("time")) {
      ProposalTime.table().publish("budget-time");
      return;
    }
    List<String> words = args.stream().filter(word -> !word.startsWith("--")).toList();
    List<String> parts = words.stream().filter(PARTS::containsKey).toList();
    List<String> contenders = new ArrayList<>(words);
    contenders.removeAll(parts);
    if (contenders.isEmpty()) {
      contenders.addAll(List.of("nearest-neighbour", "nearest-neighbour,surrogates=off"));
      if (!Bench.SMOKE && Optuna.isInstalled()) {
        contenders.addAll(List.of(Optuna.PREFIX + "tpe", Optuna.PREFIX + "gp"));
      } else {
        System.out.println("Optuna is left out; PISA4J_PYTHON names a Python that has it.");
      }
    }
    List<Column> columns = new ArrayList<>();
    for (String contender : contenders) {
      for (String budget : budgets.split(",")) {
        columns.add(new Column(contender, Integer.parseInt(budget)));
      }
    }
    for (String part : parts.isEmpty() ? List.of("small", "tuning", "held-out", "models") : parts) {
      System.out.println(part + "\n");
      table(PARTS.get(part).get(), columns, seeds).publish("budget-" + part);
    }
  }

  private static String option(List<String> args, String name, String fallback) {
    return args.stream()
        .filter(word -> word.startsWith(name))
        .map(word -> word.substring(name.length()))
        .findFirst()
        .orElse(fallback);
  }

  private static Table table(List<Case> cases, List<Column> columns, int seeds) {
    Stream<String> heads = columns.stream().map(c -> c.contender() + " at " + c.evaluations());
    Table table = new Table(Stream.concat(Stream.of("Problem"), heads).toList());
    List<double[]> rows = new ArrayList<>();
    for (Case problem : cases) {
      Case.Reference reference = problem.reference().get();
      double[] row = new double[columns.size()];
      Arrays.setAll(row, c -> score(problem, reference, columns.get(c), seeds));
      rows.add(row);
      table.row(cells(problem.name(), row));
    }
    double[] summary = new double[columns.size()];
    Arrays.setAll(summary, c -> median(rows.stream().mapToDouble(row -> row[c]).toArray()));
    table.row(cells("Median", summary));
    Arrays.setAll(summary, c -> rows.stream().mapToDouble(row -> row[c]).average().orElseThrow());
    table.row(cells("Mean", summary));
    return table;
  }

  private static double score(Case problem, Case.Reference reference, Column column, int seeds) {
    return median(
        IntStream.rangeClosed(1, seeds)
            .mapToDouble(seed -> reference.percent(front(problem, column, seed)))
            .toArray());
  }

  private static double[][] front(Case problem, Column column, int seed) {
    String name = column.contender();
    boolean peer = name.startsWith(Optuna.PREFIX);
    Optimiser optimiser =
        peer ? new Optuna(name.substring(Optuna.PREFIX.length()), 0) : Optimiser.ours(name);
    Supplier<double[][]> run =
        () -> {
          try (Recorder recorder = new Recorder(problem.problem().get())) {
            optimiser.run(recorder, column.evaluations(), seed);
            return recorder.front();
          }
        };
    String key = String.join("-", problem.name(), name, "" + column.evaluations(), "" + seed);
    return peer ? FrontCache.get(key, run) : run.get();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static List<String> cells(String name, double[] values) {
    Stream<String> numbers =
        Arrays.stream(values).mapToObj(value -> String.format(Locale.ROOT, "%.1f", value));
    return Stream.concat(Stream.of(name), numbers).toList();
  }
}
