package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.text.AtomicFiles;
import org.pisa4j.internal.text.CsvText;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.internal.variators.evaluation.Simulator;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Dominance;

/**
 * A result as users get it: feasible, mutually non-dominated, distinct, and sorted by its
 * objectives.
 */
public record Front(List<Member> members) {
  public static final String TABLE = "front.csv";
  public static final String POINTS = "front.txt";

  /**
   * One design.
   *
   * @param objectives in the user's units and sense
   * @param point the same, with maximised ones negated
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Member(double[] variables, double[] objectives, double[] point, String folder) {}

  static Front of(List<Design> designs, List<Objective> objectives) {
    List<Member> feasible = new ArrayList<>();
    for (Design design : designs) {
      if (design.outcome() instanceof Outcome.Evaluated values && values.violation() == 0) {
        double[] point = new double[objectives.size()];
        Arrays.setAll(point, k -> objectives.get(k).minimised(values.objectives()[k]) + 0.0);
        feasible.add(new Member(design.genes(), values.objectives(), point, values.folder()));
      }
    }
    feasible.sort((a, b) -> Arrays.compare(a.point(), b.point()));
    List<Member> kept = new ArrayList<>();
    for (Member candidate : feasible) {
      // In two objectives the last member is the lowest so far, so no other need be asked.
      int at = objectives.size() <= 2 ? Math.max(0, kept.size() - 1) : 0;
      while (at < kept.size() && !Dominance.covers(kept.get(at).point(), candidate.point())) {
        at++;
      }
      if (at == kept.size()) {
        kept.add(candidate);
      }
    }
    return new Front(kept);
  }

  void write(Path folder, Problem problem) {
    boolean folders = problem instanceof Simulator simulator && simulator.hasFolders();
    CsvText table = new CsvText();
    problem.variables().forEach(variable -> table.text(variable.name()));
    problem.objectives().forEach(objective -> table.text(objective.name()));
    (folders ? table.text("folder") : table).endRow();
    StringBuilder points = new StringBuilder();
    for (Member member : members) {
      table.numbers(member.variables()).numbers(member.objectives());
      (folders ? table.text(member.folder()) : table).endRow();
      for (int k = 0; k < member.point().length; k++) {
        points
            .append(Numbers.exact(member.point()[k]))
            .append(k + 1 < member.point().length ? ' ' : '\n');
      }
    }
    AtomicFiles.write(folder.resolve(POINTS), points);
    AtomicFiles.write(folder.resolve(TABLE), table.toString());
  }
}
