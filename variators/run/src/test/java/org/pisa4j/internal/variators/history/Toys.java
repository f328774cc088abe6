package org.pisa4j.internal.variators.history;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.LocalEvaluator;
import org.pisa4j.internal.variators.evaluation.RunEvaluator;
import org.pisa4j.internal.variators.evaluation.Workload;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Settings;

/** What the direct tests of a run share. None of it starts a process. */
public final class Toys {
  public static final RunEvaluator.Observer UNHEARD =
      new RunEvaluator.Observer() {
        @Override
        public void ended(Scored scored, boolean fresh) {}

        @Override
        public boolean isOver() {
          return false;
        }
      };

  private Toys() {}

  /** Its objectives are x and a function of x, which may throw. */
  public static final class Curve implements Problem, ProblemProvider, Fingerprinted {
    public DoubleUnaryOperator function = x -> 100 - x;
    public double upper = 100;

    @Override
    public String name() {
      return "curve";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public Problem create(Settings settings) {
      return this;
    }

    @Override
    public List<Variable> variables() {
      return List.of(Variable.real("x", 0, upper));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(Objective.minimise("f"), Objective.minimise("g"));
    }

    @Override
    public String fingerprint() {
      return "1";
    }

    @Override
    public double[] evaluate(double[] design) {
      return new double[] {design[0], function.applyAsDouble(design[0])};
    }

    public JournalHistory open(Path journal) {
      return JournalHistory.open(
          journal,
          new ProblemChoice(this, Settings.NONE),
          this,
          legs(100),
          JournalHistory.Evaluated.HERE);
    }

    public RunEvaluator evaluator(RunHistory history, int threads) {
      return new RunEvaluator(
          Evaluation.of(new ProblemChoice(this, Settings.NONE)),
          100,
          new Workload(this),
          new LocalEvaluator(this, threads),
          history,
          UNHEARD);
    }
  }

  /** Of a variator that was started by hand, and may go on after an edit. */
  public static LegSettings legs(long budget) {
    return new LegSettings(
        "digest",
        "1 - -",
        budget,
        true,
        false,
        false,
        Briefing.of(Settings.NONE, Briefing.Use.AS_IT_FITS));
  }

  public static List<double[]> designs(double... xs) {
    return DoubleStream.of(xs).mapToObj(x -> new double[] {x}).toList();
  }

  public static double fail() {
    throw new EvaluationException("no licence");
  }
}
