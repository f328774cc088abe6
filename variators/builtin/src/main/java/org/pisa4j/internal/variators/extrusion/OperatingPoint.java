package org.pisa4j.internal.variators.extrusion;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.pisa4j.problem.EvaluationException;

/**
 * The output at which the screw makes the pressure that the die needs.
 *
 * @param march at that output, or at the nearer end of the possible outputs if there is none
 * @param imbalance 0, or how far the two pressures then differ, relative to the die's
 */
record OperatingPoint(March march, double imbalance) {
  private static final double PRESSURE_TOLERANCE = 1e-5;
  private static final double OUTPUT_TOLERANCE = 1e-6;
  private static final int MOST_MARCHES = 200;

  // Outputs as multiples of the metering section's drag flow.
  private static final double LEAST_OUTPUT = 0.2;
  private static final double FIRST_GUESS = 0.8;
  private static final double MOST_OUTPUT = 2;

  /** Of what the feed section would convey if the plug did not turn with the screw. */
  private static final double MOST_FEED = 0.95;

  /** A typical fall of the pressure surplus per relative rise of the output. */
  private static final double TYPICAL_SLOPE = 8;

  /** Aiming a little past the root is what closes the bracket. */
  private static final double OVERSHOOT = 1.1;

  /**
   * Walks from a guess until the root is bracketed, and then closes in on it. Starting from the
   * ends of the possible outputs takes twice the marches: the pressure is clamped at 0 over much of
   * that range, where it tells nothing of the root.
   */
  static OperatingPoint find(Screw screw, Resolution resolution) {
    Polymer polymer = screw.polymer;
    double dragFlow =
        polymer.melt().density() * screw.vz * screw.helix.width() * screw.meteringDepth / 2;
    double feed =
        polymer.pellets().bulkDensity()
            * screw.axialArea(screw.feedDepth)
            * screw.pitch
            * screw.speed;
    double most = Math.min(MOST_OUTPUT * dragFlow, MOST_FEED * feed);
    double least = Math.min(LEAST_OUTPUT * dragFlow, most / 2);

    Trials trials = new Trials(screw, resolution);
    double output = Math.min(FIRST_GUESS * dragFlow, most);
    double surplus = trials.surplus(output);
    double step = output * Math.min(surplus, 2) / TYPICAL_SLOPE;
    while (Math.abs(surplus) > PRESSURE_TOLERANCE) {
      if (output == (surplus > 0 ? most : least)) {
        return new OperatingPoint(trials.at(output), Math.abs(surplus));
      }
      double next = Math.max(least, Math.min(most, output + step));
      double nextSurplus = trials.surplus(next);
      if (nextSurplus * surplus < 0 && Math.abs(nextSurplus) > PRESSURE_TOLERANCE) {
        return new OperatingPoint(trials.at(closeIn(trials, output, next)), 0);
      }
      // Follow the secant, but not far, and not backwards where the surplus is flat.
      double secant = OVERSHOOT * nextSurplus / (surplus - nextSurplus);
      step *= secant > 0 ? Math.min(secant, 2) : 2;
      output = next;
      surplus = nextSurplus;
    }
    return new OperatingPoint(trials.at(output), 0);
  }

  private static double closeIn(Trials trials, double from, double to) {
    return new PegasusSolver(OUTPUT_TOLERANCE, 0, PRESSURE_TOLERANCE)
        .solve(Integer.MAX_VALUE, trials::surplus, Math.min(from, to), Math.max(from, to));
  }

  /** By what share of its length the screw is too short to melt everything; negative if not. */
  double unmelted() {
    return march.meltingLength() / march.screw().extruder.barrel().length() - 1;
  }

  /** The marches of one search, so that none is run twice. */
  private static final class Trials {
    private final Screw screw;
    private final Resolution resolution;
    private final List<March> marches = new ArrayList<>();
    private int asked;

    Trials(Screw screw, Resolution resolution) {
      this.screw = screw;
      this.resolution = resolution;
    }

    March at(double output) {
      for (March march : marches) {
        if (march.state().output == output) {
          return march;
        }
      }
      March march = March.run(screw, resolution, output);
      marches.add(march);
      return march;
    }

    double surplus(double output) {
      double surplus = at(output).surplus();
      if (!Double.isFinite(surplus)) {
        throw new EvaluationException("the pressure along the screw is not finite");
      }
      if (++asked > MOST_MARCHES) {
        throw new EvaluationException("the search for the operating point does not converge");
      }
      return surplus;
    }
  }
}
