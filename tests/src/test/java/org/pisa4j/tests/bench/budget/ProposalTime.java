package org.pisa4j.tests.bench.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pisa4j.problem.Problem;
import org.pisa4j.tests.bench.Bench;
import org.pisa4j.tests.bench.Formula;
import org.pisa4j.tests.bench.PeerProblems;
import org.pisa4j.tests.bench.Table;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;

/** The time that it takes to propose a design once many are known, on DTLZ2. */
final class ProposalTime {
  private static final int OPTUNA_PROPOSALS = 3;

  private ProposalTime() {}

  static Table table() throws InterruptedException {
    Table table =
        new Table(List.of("Optimiser", "Variables", "Objectives", "Known", "ms a design"));
    int known = Bench.SMOKE ? 20 : 1000;
    // As many designs again, so that a turn which learns the kernels anew is among those timed.
    Optimiser ours = Optimiser.ours("nearest-neighbour,surrogates=on");
    table.row(row("ours", ours, 10, 2, known, known));
    // As Optuna does, this fits its models anew for every design.
    Optimiser singly = Optimiser.ours("nearest-neighbour,surrogates=on,population=1,size=100");
    table.row(row("ours, one a turn", singly, 10, 2, known, known));
    table.row(row("ours", ours, 30, 8, 10 * known, known));
    if (!Bench.SMOKE && Optuna.isInstalled()) {
      table.row(row("optuna-gp", new Optuna("gp", known), 10, 2, known + 1, OPTUNA_PROPOSALS));
    }
    return table;
  }

  private static List<String> row(
      String name, Optimiser optimiser, int variables, int objectives, int known, int timed) {
    Problem dtlz2 = PeerProblems.jmetal(new DTLZ2(variables, objectives), -1);
    List<Long> times = new ArrayList<>();
    Problem clocked =
        Formula.of(
            Formula.box(variables, 0, 1),
            objectives,
            0,
            design -> {
              times.add(System.nanoTime());
              return dtlz2.evaluate(design);
            });
    optimiser.run(clocked, known + timed, 1);
    double millis = (double) (times.get(times.size() - 1) - times.get(known - 1)) / 1e6 / timed;
    return List.of(
        name,
        "" + variables,
        "" + objectives,
        "" + known,
        String.format(Locale.ROOT, "%.2f", millis));
  }
}
