package org.pisa4j.internal.variators.hpt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.models.Interval;
import org.pisa4j.internal.variators.traits.Batched;
import org.pisa4j.internal.variators.traits.Profile;
import org.pisa4j.internal.variators.traits.Profiled;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** Destroy the enzyme, keep the vitamin and keep the food cool, in one vessel. Thread-safe. */
final class HptProblem implements Problem, Batched, Profiled, Fingerprinted {
  private static final int MOST_LANES = 64;

  /** Fewer designs than this are quicker one at a time. */
  private static final int FEWEST_LANES = 3;

  /** Nodes times lanes; keeps a batch under about 50 MB on a fine mesh. */
  private static final int MOST_VALUES = 600_000;

  private final HptModel model;
  private final int level;
  private final Mesh mesh;
  private final double[] weights;
  private final String fingerprint;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private @Nullable Scheme scheme;

  HptProblem(HptModel model, int level, boolean byVolume, String fingerprint) {
    this.model = model;
    this.level = level;
    this.fingerprint = fingerprint;
    mesh = new Mesh(model.vessel, level);
    weights = byVolume ? mesh.foodVolume : mesh.foodArea;
    List<Variable> all = new ArrayList<>();
    all.add(variable("T0", model.startTemperature, "°C"));
    all.add(variable("Tr", model.jacketTemperature, "°C"));
    for (int i = 1; i <= model.segments; i++) {
      all.add(variable("dP" + i, model.increment, "MPa"));
    }
    variables = List.copyOf(all);
    objectives =
        List.of(
            Objective.minimise("bsaa").withWorst(1),
            Objective.maximise("vitamin_c").withOffset(1).withWorst(1),
            Objective.minimise("Tmax").in("°C").withWorst(Math.ceil(model.highestTemperature) + 3));
  }

  private static Variable variable(String name, Interval bounds, String unit) {
    return Variable.real(name, bounds.lower(), bounds.upper()).in(unit);
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Objective> objectives() {
    return objectives;
  }

  @Override
  public double[] evaluate(double[] design) {
    return inLockStep(List.of(design)).get(0);
  }

  @Override
  public int batchSize() {
    return Math.max(1, Math.min(MOST_LANES, MOST_VALUES / mesh.size));
  }

  @Override
  public List<double[]> evaluateAll(List<double[]> designs) {
    List<double[]> values = new ArrayList<>();
    while (values.size() < designs.size()) {
      int left = designs.size() - values.size();
      int lanes = left < FEWEST_LANES ? 1 : Math.min(left, batchSize());
      values.addAll(inLockStep(designs.subList(values.size(), values.size() + lanes)));
    }
    return values;
  }

  private List<double[]> inLockStep(List<double[]> designs) {
    TreatmentBatch simulation = start(designs);
    while (!simulation.heat.finished()) {
      simulation.step();
    }
    double[] enzyme = simulation.enzyme.activity(weights);
    double[] vitamin = simulation.vitamin.activity(weights);
    List<double[]> values = new ArrayList<>();
    for (int lane = 0; lane < designs.size(); lane++) {
      values.add(new double[] {enzyme[lane], vitamin[lane], simulation.peak[lane]});
    }
    return values;
  }

  TreatmentBatch start(List<double[]> designs) {
    List<Treatment> treatments =
        designs.stream().map(design -> new Treatment(design, model.pressureLimit)).toList();
    return new TreatmentBatch(scheme(), model.enzyme, model.vitamin, treatments);
  }

  /** The matrix is factored at the first evaluation. */
  synchronized Scheme scheme() {
    if (scheme == null) {
      scheme =
          new Scheme(
              mesh,
              model.water,
              Scheme.Nominal.stableUpTo(
                  model.water, model.highestTemperature, model.highestPressure),
              new Scheme.Clock(model.duration, model.segments, 2 * level));
    }
    return scheme;
  }

  @Override
  public Profile profile(double[] design) {
    return TreatmentProfile.of(start(List.of(design)), model.vessel, mesh, weights);
  }

  @Override
  public boolean slow() {
    return true;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }
}
