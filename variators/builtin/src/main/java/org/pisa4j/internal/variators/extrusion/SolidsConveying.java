package org.pisa4j.internal.variators.extrusion;

import org.pisa4j.internal.variators.models.Elementary;

/**
 * Pellets slide as a plug, which friction on the barrel drives and pressurises (Darnell and Mol;
 * Broyer and Tadmor). The zone ends when the plug's surface reaches the melting point.
 */
final class SolidsConveying implements Zone {
  private final Screw screw;
  private final Resolution resolution;
  private final Layers plug;
  private double surfaceTemperature;

  /**
   * How the plug moves.
   *
   * @param cosAngle of the angle between the barrel's motion and its motion relative to the plug
   * @param slidingSpeed of the barrel over the plug
   * @param pressureGrowth d(ln p)/dz
   */
  record Motion(double cosAngle, double slidingSpeed, double pressureGrowth) {}

  SolidsConveying(Screw screw, Resolution resolution) {
    this.screw = screw;
    this.resolution = resolution;
    surfaceTemperature = screw.extruder.barrel().feedTemperature();
    double conductivity = screw.polymer.solid().conductivity();
    plug = new Layers(resolution.layers(), surfaceTemperature, conductivity, Layers.IMPLICIT);
  }

  @Override
  public String name() {
    return "solids conveying";
  }

  /** From the balances of force and torque on a slice of the plug. */
  Motion motion(double output, double depth) {
    Polymer.Pellets pellets = screw.polymer.pellets();
    Helix tip = screw.helix;
    Helix mean = screw.helixAt(depth / 2);
    Helix root = screw.helixAt(depth);
    double axial = output / (pellets.bulkDensity() * screw.axialArea(depth));
    double around = screw.vb - axial / tip.tan();
    double sliding = Math.sqrt(axial * axial + around * around);

    double meanRadius = 1 - depth / screw.extruder.barrel().diameter();
    double rootRadius = 2 * meanRadius - 1;
    double fs = pellets.screwFriction();
    double barrelDrag = pellets.barrelFriction() * tip.width() / sliding;
    double screwArm = 2 * depth * meanRadius / mean.tan() + root.width() * rootRadius / root.tan();
    double force = barrelDrag * axial + fs * tip.sin() * (2 * depth + root.width());
    double torque = barrelDrag * around - fs * tip.sin() * screwArm;
    // The pushing flight's normal force is in both balances; this factor eliminates it.
    double k = meanRadius * (mean.sin() + fs * mean.cos()) / (mean.cos() - fs * mean.sin());
    double face = depth * mean.width() * (mean.cos() * meanRadius + k * mean.sin());
    return new Motion(around / sliding, sliding, (torque - k * force) / face);
  }

  @Override
  public Zone advance(ChannelState state, double length) {
    double depth = screw.depth(state.position + length / 2);
    double dz = length / screw.helix.sin();
    Motion motion = motion(state.output, depth);
    double halfGrowth = Elementary.exp(motion.pressureGrowth() * dz / 2);
    double friction = screw.polymer.pellets().barrelFriction();
    double drag = friction * state.pressure * halfGrowth * screw.helix.width() * dz;

    // Friction heat is all that stops the pressure's exponential growth.
    double frictionHeat =
        friction * state.pressure * halfGrowth * halfGrowth * motion.slidingSpeed();
    double surface = heatPlug(state, length, depth, frictionHeat);
    double meltingPoint = screw.polymer.meltingPoint();
    boolean ends = surface >= meltingPoint;
    double share = ends ? (meltingPoint - surfaceTemperature) / (surface - surfaceTemperature) : 1;

    surfaceTemperature = surface;
    state.position += share * length;
    state.pressure *= Elementary.exp(motion.pressureGrowth() * share * dz);
    state.solidTemperature += share * (plug.mean() - state.solidTemperature);
    state.power += share * drag * screw.vb * motion.cosAngle();
    return ends ? new Delay(screw, resolution) : this;
  }

  /** Splits the friction heat between plug and barrel, and returns the surface's temperature. */
  private double heatPlug(ChannelState state, double length, double depth, double frictionHeat) {
    Polymer.Phase solid = screw.polymer.solid();
    double wall = screw.extruder.barrel().wallConductance();
    double behindWall = screw.barrelTemperature(state.position + length) + frictionHeat / wall;
    double conductance = 1 / (1 / wall + depth / (2 * resolution.layers() * solid.conductivity()));
    plug.step(
        solid.specificHeat() * state.output / (screw.helix.width() * depth),
        depth,
        length / screw.helix.sin(),
        Layers.Wall.INSULATED,
        new Layers.Wall(conductance, behindWall));
    double topLayer = plug.temperature[resolution.layers() - 1];
    return behindWall - conductance * (behindWall - topLayer) / wall;
  }
}
