package org.pisa4j.internal.variators.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.internal.variators.evaluation.Signature;
import org.pisa4j.internal.variators.evaluation.Simulator;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The problem that a problem file describes. */
final class ExternalProblem implements Problem, Simulator, Limited {
  private final AtomicInteger edits = new AtomicInteger();
  private final Command command;
  private final RetryPolicy retryPolicy;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final List<Requirement> requirements;
  private final List<Constraint> constraints;
  private final NamedFiles files;

  /** Serves callers of {@link #evaluate}; a run opens a session of its own. */
  private @Nullable Session own;

  ExternalProblem(
      Command command,
      RetryPolicy retryPolicy,
      List<Variable> variables,
      List<Objective> objectives,
      List<Requirement> requirements) {
    this.command = command;
    this.retryPolicy = retryPolicy;
    this.variables = variables;
    this.objectives = objectives;
    this.requirements = requirements;
    this.constraints = requirements.stream().map(Requirement::constraint).toList();
    this.files = new NamedFiles(command);
  }

  Command command() {
    return command;
  }

  RetryPolicy retryPolicy() {
    return retryPolicy;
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
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public double limit(int constraint) {
    return requirements.get(constraint).limit();
  }

  @Override
  public boolean slow() {
    return true;
  }

  @Override
  public double[] evaluate(double[] design) {
    Outcome outcome = ownSession().evaluate(design);
    if (outcome instanceof Outcome.Failed failed) {
      throw new EvaluationException(failed.cause());
    }
    return ((Outcome.Evaluated) outcome).values();
  }

  private synchronized Session ownSession() {
    if (own == null) {
      own = open(null);
    }
    return own;
  }

  @Override
  public Session open(@Nullable Path folder) {
    command.requireProgram();
    return new SimulatorPool(this, folder);
  }

  @Override
  public boolean hasFolders() {
    return command.once();
  }

  @Override
  public String folder(double[] design) {
    return command.once() ? DesignFolders.name(design) : "";
  }

  @Override
  public boolean isBroken(List<Outcome.Failed> failures) {
    return !failures.isEmpty() && failures.stream().allMatch(Defects::isShownBy);
  }

  @Override
  public Path file() {
    return command.file();
  }

  @Override
  public SortedMap<String, String> namedFiles(Path folder, Set<String> leftOut) {
    return files.digests(folder, leftOut);
  }

  @Override
  public void noteEdit() {
    edits.incrementAndGet();
  }

  int edits() {
    return edits.get();
  }

  @Override
  public Set<String> argumentFiles() {
    return files.arguments();
  }

  @Override
  public String fingerprint() {
    String start = "command " + command.shown() + (command.once() ? " once" : "");
    return (command.words().isEmpty() ? "" : start + "\n")
        + String.join("\n", Signature.shape(this));
  }

  @Override
  public synchronized void close() {
    if (own != null) {
      own.close();
      own = null;
    }
  }
}
