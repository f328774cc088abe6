package org.pisa4j.internal.monitor.assess.attainment;

import java.util.ArrayList;
import java.util.List;

/** A point of a run. In two objectives z is 0. No coordinate is -0.0, so that sorts see ties. */
record Step(double x, double y, double z, int run) {
  static List<Step> of(List<List<double[]>> runs) {
    List<Step> steps = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      for (double[] p : runs.get(run)) {
        steps.add(new Step(p[0] + 0.0, p[1] + 0.0, p.length > 2 ? p[2] + 0.0 : 0, run));
      }
    }
    return steps;
  }
}
