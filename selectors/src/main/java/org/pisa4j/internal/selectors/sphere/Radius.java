package org.pisa4j.internal.selectors.sphere;

import java.util.List;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The radius ρ of the spheres, and the controller that steers the archive's size with it. */
final class Radius {
  /** Much smaller radii would have no square. */
  private static final double SMALLEST = 1e-100;

  /** The step of the overflow guard: the largest that the published controller takes. */
  private static final double GUARD_STEP = 1.06;

  private static final Parameter<Double> FIRST =
      Parameter.real("radius", SMALLEST, 1000, "first radius, in scaled objectives")
          .unset("from size and dim");
  private static final Parameter<Double> GAIN =
      Parameter.real("gain", 0, 100, "Kp: growth of the radius per relative excess of points")
          .orElse(0.6);
  private static final Parameter<Double> SATURATION =
      Parameter.real("saturation", 0, 100, "s: the most relative excess that counts").orElse(0.1);
  private static final Parameter<Double> SHRINK =
      Parameter.positive("shrink", 1, "Kn: factor of the radius when there is no excess")
          .orElse(0.9);
  private static final Parameter<Double> LEAST =
      Parameter.real("radius_min", SMALLEST, 1, "floor of the radius").orElse(1e-12);

  static final List<Parameter<?>> KEYS = List.of(FIRST, GAIN, SATURATION, SHRINK, LEAST);

  private final int setPoint;
  private final double gain;
  private final double saturation;
  private final double shrink;
  private final double least;
  private double value;

  Radius(Settings settings, int objectives, int setPoint) {
    this.setPoint = setPoint;
    gain = settings.get(GAIN);
    saturation = settings.get(SATURATION);
    shrink = settings.get(SHRINK);
    least = settings.get(LEAST);
    value = Math.max(least, settings.find(FIRST).orElse(first(objectives, setPoint)));
  }

  /** The radius at which {@code count} balls have the area of the unit simplex. */
  static double first(int objectives, int count) {
    int d = objectives - 1;
    if (d == 0) {
      return 1;
    }
    // In logarithms, since d! overflows long before the root does.
    double log = StrictMath.log(Math.sqrt(objectives) / count / (d % 2 == 0 ? 1 : 2));
    for (int k = 2; k <= d; k++) {
      log -= StrictMath.log((d - k) % 2 == 0 ? 2 * Math.PI : k);
    }
    return StrictMath.exp(log / d);
  }

  double value() {
    return value;
  }

  /** The controller's step, after a thinning that kept so many points. */
  void update(int kept) {
    if (kept > setPoint) {
      value *= 1 + gain * Math.min(saturation, (double) (kept - setPoint) / setPoint);
    } else {
      value = Math.max(shrink * value, least);
    }
  }

  /** The overflow guard: thins, widening the radius until at most {@code most} points are kept. */
  int[] thinToAtMost(Spheres spheres, double most) {
    int[] kept = spheres.thin(value);
    while (kept.length > most) {
      value *= GUARD_STEP;
      kept = spheres.thin(value);
    }
    return kept;
  }
}
