package org.pisa4j.internal.variators.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Tanaka's problem. The angle is defined on both axes too. */
final class Tanaka extends SolvedBenchmark {
  Tanaka() {
    super(cube(2, 0, Math.PI), alike(2, 1.21), 2);
  }

  @Override
  public double[] evaluate(double[] x) {
    return new double[] {
      x[0],
      x[1],
      1 + 0.1 * StrictMath.cos(16 * StrictMath.atan2(x[0], x[1])) - square(x[0]) - square(x[1]),
      square(x[0] - 0.5) + square(x[1] - 0.5) - 0.5
    };
  }

  /** The first constraint's edge, where nothing shadows it. The two halves mirror each other. */
  @Override
  List<Patch> patches() {
    double start = new Stretch(0, 0.1).root(angle -> evaluate(onEdge(angle))[3]);
    List<Stretch> half = new Stretch(start, Math.PI / 4).newLows(angle -> onEdge(angle)[1]);
    List<Stretch> pieces = new ArrayList<>(half);
    for (int i = half.size() - 1; i >= 0; i--) {
      pieces.add(new Stretch(Math.PI / 2 - half.get(i).to(), Math.PI / 2 - half.get(i).from()));
    }
    return List.of(Patch.curve(pieces, Tanaka::onEdge));
  }

  private static double[] onEdge(double angle) {
    double radius = Math.sqrt(1 + 0.1 * StrictMath.cos(16 * angle));
    return new double[] {radius * StrictMath.sin(angle), radius * StrictMath.cos(angle)};
  }
}
