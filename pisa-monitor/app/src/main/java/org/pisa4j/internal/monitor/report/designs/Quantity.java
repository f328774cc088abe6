package org.pisa4j.internal.monitor.report.designs;

import org.pisa4j.internal.variators.definition.ProblemFacts.Limit;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** A column of a run's designs, with what it means. */
public sealed interface Quantity {
  /** Its heading in the tables. */
  String name();

  Cells cells();

  /** A variable. With names in its cells it is a choice, which has no order. */
  record Input(Domain domain, Cells cells) implements Quantity {
    public Variable variable() {
      return domain.variable();
    }

    @Override
    public String name() {
      return variable().name();
    }

    /**
     * Where a design lies between the bounds, from 0 to 1: by decades if log, by rank if listed.
     */
    public double share(int design) {
      double width = scaled(variable().upper()) - scaled(variable().lower());
      return width > 0 ? (scaled(cells.get(design)) - scaled(variable().lower())) / width : 0;
    }

    private double scaled(double value) {
      if (!domain.values().isEmpty()) {
        return (double) domain.index(value);
      }
      return domain.isLog() ? StrictMath.log(value) : value;
    }

    public boolean varies() {
      return cells.isNamed() ? cells.names().size() > 1 : variable().lower() < variable().upper();
    }

    /** False for a design from before the variable was edited. */
    boolean allows(int design) {
      double value = cells.get(design);
      // A choice that was dropped comes after those of the domain, and so is outside it.
      boolean undeclared = cells.isNamed() && domain.choices().isEmpty();
      return undeclared ? !Double.isNaN(value) : domain.nearest(value) == value;
    }
  }

  /** An objective. */
  record Goal(Objective objective, Cells cells) implements Quantity {
    @Override
    public String name() {
      return objective.name();
    }

    public double minimised(int design) {
      return objective.maximised() ? -cells.get(design) : cells.get(design);
    }
  }

  /** A constraint. */
  record Condition(String name, Limit limit, Cells cells) implements Quantity {
    /** How far a design is from breaking it; negative if it does. */
    public double slack(int design) {
      double above = cells.get(design) - limit.value();
      return limit.tolerance()
          + switch (limit.relation()) {
            case "<=" -> -above;
            case ">=" -> above;
            default -> -Math.abs(above);
          };
    }
  }

  /** A value that is only recorded. */
  record Output(String name, Cells cells) implements Quantity {}

  /** A column that the run adds about each evaluation. */
  record Note(Topic topic, String name, Cells cells) implements Quantity {}

  /** What a note is about. */
  enum Topic {
    VIOLATION,
    FAILURE,
    FOLDER,
    VERSION,
    NUMBER
  }
}
