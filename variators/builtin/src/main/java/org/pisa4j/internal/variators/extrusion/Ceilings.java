package org.pisa4j.internal.variators.extrusion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pisa4j.internal.variators.models.Interval;
import org.pisa4j.problem.EvaluationException;

/**
 * For each objective, a round value a little above what any design reaches. Offsets and worst wire
 * values come from these, so they fit a user's machine with no more keys to set.
 *
 * <p>The objectives are nearly monotone in every variable. So a climb that takes each variable to
 * its better bound ends at or near the maximum, and a margin covers the rest.
 */
final class Ceilings {
  private static final double MARGIN = 1.15;
  private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.CEILING);

  private final ExtrusionModel model;
  private final Map<List<Double>, Optional<OperatingPoint>> tried = new HashMap<>();

  Ceilings(ExtrusionModel model) {
    this.model = model;
  }

  double of(Goal goal) {
    if (goal == Goal.MELTING_LENGTH) {
      return roundUp(model.extruder.barrel().length());
    }
    double[] design = model.fixedDesign();
    double highest = value(goal, design);
    for (Factor factor : Factor.values()) {
      Interval bounds = model.bounds(factor);
      for (double bound : new double[] {bounds.lower(), bounds.upper()}) {
        double[] moved = design.clone();
        moved[factor.index()] = bound;
        double value = value(goal, moved);
        if (value > highest) {
          highest = value;
          design = moved;
        }
      }
    }
    return roundUp(highest > 0 ? MARGIN * highest : model.range(goal).upper());
  }

  private double value(Goal goal, double[] design) {
    return tried
        .computeIfAbsent(DoubleStream.of(design).boxed().toList(), key -> solve(design))
        .map(goal::of)
        .filter(Double::isFinite)
        .orElse(0.0);
  }

  private Optional<OperatingPoint> solve(double[] design) {
    try {
      return Optional.of(
          OperatingPoint.find(new Screw(model.extruder, design), Resolution.level(1)));
    } catch (EvaluationException e) {
      return Optional.empty();
    }
  }

  private static double roundUp(double value) {
    return new BigDecimal(value).round(TWO_DIGITS_UP).doubleValue();
  }
}
