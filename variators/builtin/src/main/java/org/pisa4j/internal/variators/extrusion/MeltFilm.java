package org.pisa4j.internal.variators.extrusion;

import org.pisa4j.internal.variators.models.Elementary;

/** Tadmor's film of melt, sheared between the barrel and the solid bed, at one place. */
final class MeltFilm {
  /** Friction can start the film where the barrel is still below the melting point. */
  private static final double LEAST_SUPERHEAT = 1;

  /** Below this, the closed forms for a varying viscosity cancel badly and their limits serve. */
  private static final double UNIFORM_VISCOSITY = 1e-4;

  private static final int MOST_ITERATIONS = 50;

  /** Newton's method squares the error, so a step this small leaves under 1e-9. */
  private static final double LAST_STEP = 1e-4;

  /** The film's flow over that of a film with uniform viscosity, U2. */
  final double flowFactor;

  /** Of the melt that leaves the film. */
  final double exitTemperature;

  /** Down the channel. */
  final double bedSpeed;

  private final Screw screw;
  private final double depth;
  private final double bedWidth;
  private final double slidingSpeed;

  /** Conductivity times superheat, W/m. */
  private final double conduction;

  /** Takes a kilogram from the bed's core to the film's exit, J. */
  private final double enthalpy;

  /** The logarithm of stress × thickness^n. */
  private final double logStressScale;

  /**
   * What a film of some thickness does.
   *
   * @param stress its shear stress, Pa
   * @param meltingRate kg/s per metre of channel
   * @param pressureGradient from the forces on the bed, Pa/m
   * @param power W per metre of channel
   */
  record Action(double stress, double meltingRate, double pressureGradient, double power) {}

  MeltFilm(Screw screw, ChannelState state, double position, double bedWidth) {
    this.screw = screw;
    this.bedWidth = bedWidth;
    Polymer polymer = screw.polymer;
    depth = screw.depth(position);
    bedSpeed = state.solidFraction * state.output / (polymer.solid().density() * bedWidth * depth);
    double slip = screw.vz - bedSpeed;
    slidingSpeed = Math.sqrt(screw.vx * screw.vx + slip * slip);

    double meltingPoint = polymer.meltingPoint();
    double superheat = Math.max(screw.barrelTemperature(position) - meltingPoint, LEAST_SUPERHEAT);
    Polymer.Viscosity viscosity = polymer.viscosity();
    double a = viscosity.sensitivity() * superheat / viscosity.index();
    double meanFluidity = 1;
    double exitShare = 2.0 / 3;
    if (a < UNIFORM_VISCOSITY) {
      flowFactor = 1;
    } else {
      double rise = StrictMath.expm1(a);
      meanFluidity = rise / a;
      flowFactor = 2 * (1 / a - 1 / rise);
      exitShare = ((rise * (a - 1) + a) / (a * a) - 0.5) / (meanFluidity - 1);
    }
    exitTemperature = meltingPoint + exitShare * superheat;
    conduction = polymer.melt().conductivity() * superheat;
    enthalpy =
        polymer.solid().specificHeat() * (meltingPoint - state.solidTemperature)
            + polymer.heatOfFusion()
            + polymer.melt().specificHeat() * exitShare * superheat;
    logStressScale =
        viscosity.logConsistencyAt(meltingPoint)
            + viscosity.index() * Elementary.log(slidingSpeed / meanFluidity);
  }

  /**
   * The thickness at which the barrel drags melt off the bed as fast as it forms: δ² = c (2 k ΔT +
   * τ Vj U2 δ). In ln δ that is nearly linear, and Newton's method converges from any guess.
   */
  double steadyThickness(double guess) {
    double c = bedWidth / (screw.polymer.melt().density() * screw.vx * flowFactor * enthalpy);
    double thinning = 1 - screw.polymer.viscosity().index();
    double log = Elementary.log(guess);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double shearHeat =
          Elementary.exp(logStressScale + thinning * log) * slidingSpeed * flowFactor;
      double heat = 2 * conduction + shearHeat;
      double step = (Elementary.log(c * heat) - 2 * log) * heat / (2 * heat - thinning * shearHeat);
      log += step;
      if (Math.abs(step) < LAST_STEP) {
        break;
      }
    }
    return Elementary.exp(log);
  }

  Action at(double thickness) {
    Polymer.Viscosity viscosity = screw.polymer.viscosity();
    double stress = Elementary.exp(logStressScale - viscosity.index() * Elementary.log(thickness));
    double heatFlux = conduction / thickness + stress * slidingSpeed * flowFactor / 2;
    double slip = screw.vz - bedSpeed;
    // The screw's root and flights are taken to be wetted by a film as thick as the barrel's.
    double screwDrag =
        viscosity.stress(exitTemperature, bedSpeed / thickness)
            * (1 + 2 * depth / screw.helix.width());
    return new Action(
        stress,
        heatFlux * bedWidth / enthalpy,
        (stress * slip / slidingSpeed - screwDrag) / depth,
        bedWidth * stress * (screw.vx * screw.vx + screw.vz * slip) / slidingSpeed);
  }
}
