package example;

import java.util.List;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.solve.Solver;

/** A can that holds much and takes little tin. */
public final class Can implements Problem {
  @Override
  public List<Variable> variables() {
    return List.of(Variable.real("radius", 1, 5), Variable.real("height", 1, 12));
  }

  @Override
  public List<Objective> objectives() {
    return List.of(Objective.minimise("area"), Objective.maximise("volume"));
  }

  @Override
  public double[] evaluate(double[] x) {
    return new double[] {2 * Math.PI * x[0] * (x[0] + x[1]), Math.PI * x[0] * x[0] * x[1]};
  }

  public static void main(String[] args) {
    Solver.of(new Can()).evaluations(5000).set("size", "10").solve().forEach(System.out::println);
  }
}
