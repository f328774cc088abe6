package org.pisa4j.internal.assess.comparison;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.indicators.Indicator;

/**
 * How far rounding alone can part two values of an indicator. A rank test would count the least
 * difference in full, so such values are made equal first.
 *
 * @param floor what is noise even near 0, where a value is a difference of larger numbers
 */
record Rounding(double floor) {
  private static final double RELATIVE = 1e-12;

  /** These divide by the gaps between neighbours, which magnifies the error. */
  private static final double OF_EVENNESS = 1e-9;

  static Rounding of(Indicator indicator, @Nullable SharedReference reference) {
    return new Rounding(
        switch (indicator) {
          case SPACING, SPREAD -> OF_EVENNESS;
          // In many objectives a volume may be tiny and still exact.
          case HV, HV_ROI -> 0;
          default -> reference == null ? 0 : RELATIVE * reference.unit(indicator);
        });
  }

  /** With the noise of numbers of this size, for differences between them. */
  Rounding forDifferences(double size) {
    return new Rounding(Math.max(floor, RELATIVE * size));
  }

  /** Maps each of the values to the one nearest 0 that it cannot be told from, or to 0. */
  DoubleUnaryOperator among(double[] values) {
    Map<Double, Double> kept = new HashMap<>();
    double last = 0;
    for (double size : Arrays.stream(values).map(Math::abs).sorted().toArray()) {
      if (Double.isFinite(size) && size - last > Math.max(floor, RELATIVE * size)) {
        last = size;
      }
      kept.put(size, Double.isFinite(size) ? last : size);
    }
    return value -> Math.copySign(kept.getOrDefault(Math.abs(value), value), value) + 0.0;
  }

  double[] levelled(double[] values) {
    return Arrays.stream(values).map(among(values)).toArray();
  }
}
