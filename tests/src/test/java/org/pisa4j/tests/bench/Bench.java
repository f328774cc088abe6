package org.pisa4j.tests.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.tests.bench.budget.Budget;
import org.pisa4j.tests.bench.speed.Speed;

/** What {@code ./bench} starts. */
public final class Bench {
  /** Tiny sizes and one round, which only show that everything runs. */
  public static final boolean SMOKE = System.getenv("PISA4J_BENCH_SMOKE") != null;

  private static final String CSV = "--csv=";

  private Bench() {}

  public static void main(String[] args) throws Exception {
    System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
    try {
      run(args);
    } catch (BadInputException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    }
  }

  private static void run(String[] args) throws Exception {
    List<String> rest = new ArrayList<>();
    for (String word : List.of(args).subList(Math.min(1, args.length), args.length)) {
      if (word.startsWith(CSV)) {
        Table.saveAllIn(Path.of(word.substring(CSV.length())));
      } else {
        rest.add(word);
      }
    }
    switch (args.length == 0 ? "" : args[0]) {
      case "quality" -> Quality.run(rest);
      case "baselines" -> Baselines.run(rest);
      case "budget" -> Budget.run(rest);
      case "speed" -> Speed.run(rest);
      case "reach" -> TimeToFront.run(rest);
      case "slow" -> SlowRuns.run(rest);
      case "jmh" -> org.openjdk.jmh.Main.main(rest.toArray(new String[0]));
      default -> {
        System.err.println(
            "usage: ./bench speed [PART...] | quality [PART...] [CONTENDER...] [--cached] [--brief]"
                + " | budget [PART...] [CONTENDER...] [--at=N,...] [--seeds=N]"
                + " | reach [--cached] | baselines [SELECTOR...] | slow [PART...] | jmh [OPTION...]"
                + "\nWith --csv=DIR, all but jmh also write their tables there.");
        System.exit(2);
      }
    }
  }
}
