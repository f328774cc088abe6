package org.pisa4j.internal.variators.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;

/**
 * A result as users get it: feasible, mutually non-dominated, distinct, and sorted by its
 * objectives.
 */
public record Front(List<Member> members) {
  public static final String TABLE = "front.csv";
  public static final String POINTS = "front.txt";

  public static final Front EMPTY = new Front(List.of());

  /**
   * One feasible design.
   *
   * @param point its objectives, with maximised ones negated
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Member(long number, double[] variables, Outcome.Evaluated values, double[] point) {
    static @Nullable Member of(Scored scored, List<Objective> objectives) {
      return scored.outcome() instanceof Outcome.Evaluated values && values.violation() == 0
          ? new Member(scored.number(), scored.design(), values, scored.point(objectives))
          : null;
    }

    public Scored scored() {
      return new Scored(number, variables, values);
    }
  }

  static Front of(List<Scored> designs, List<Objective> objectives) {
    return of(
        designs.stream().flatMap(one -> Stream.ofNullable(Member.of(one, objectives))).toList());
  }

  /** Of equal points, the first is kept. */
  static Front of(List<Member> feasible) {
    List<Member> kept = new ArrayList<>();
    for (int index : Fronts.distinctNonDominated(points(feasible))) {
      kept.add(feasible.get(index));
    }
    kept.sort((a, b) -> Arrays.compare(a.point(), b.point()));
    return new Front(kept);
  }

  static double[][] points(List<Member> members) {
    return members.stream().map(Member::point).toArray(double[][]::new);
  }

  /** A column that a run adds to the problem's own. */
  record Added(String heading, Function<Member, String> cell) {}

  void write(Path folder, Problem problem, List<Added> added) {
    CsvText table = new CsvText();
    DesignCells cells = DesignCells.of(Domain.allOf(problem));
    int[] places = ColumnNames.frontPlaces(problem);
    ColumnNames.ofFront(problem).forEach(table::text);
    added.forEach(column -> table.text(column.heading()));
    table.endRow();
    StringBuilder points = new StringBuilder();
    for (Member member : members) {
      cells
          .add(table, member.variables())
          .numbers(ColumnNames.pick(member.values().values(), places));
      added.forEach(column -> table.text(column.cell().apply(member)));
      table.endRow();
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
