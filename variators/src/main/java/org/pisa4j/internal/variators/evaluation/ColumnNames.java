package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pisa4j.problem.Problem;

/** The headings under which tables hold a problem's designs. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The variables, objectives and constraints. A constraint may bear an objective's name. */
  public static List<String> of(Problem problem) {
    List<String> names = new ArrayList<>();
    problem.variables().forEach(variable -> names.add(variable.name()));
    problem.objectives().forEach(objective -> names.add(objective.name()));
    problem.constraints().forEach(constraint -> names.add(constraint.name()));
    Set<String> taken = new HashSet<>();
    names.replaceAll(
        name -> taken.add(name.toLowerCase(Locale.ROOT)) ? name : name + " constraint");
    return names;
  }
}
