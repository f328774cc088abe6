package org.pisa4j.internal.variators.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.definition.ModelFiles;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.definition.Signature;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.folders.DesignFolders;
import org.pisa4j.internal.variators.folders.NamedFiles;
import org.pisa4j.internal.variators.formulas.DesignNames;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.MixedProblem;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** The problem that a problem file describes. */
final class ExternalProblem implements MixedProblem, Simulator, Limited, Derived {
  private final AtomicInteger edits = new AtomicInteger();
  private final Command command;
  private final RetryPolicy retryPolicy;
  private final List<Variable> variables;
  private final DesignNames names;
  private final Quantities quantities;
  private final List<Derived.Output> outputs;
  private final Decks decks;
  private final Listings listings;
  private final List<Constraint> constraints;
  private final NamedFiles files;

  /** Serves callers of {@link #evaluate}; a run opens a session of its own. */
  private @Nullable Session own;

  ExternalProblem(
      Command command,
      RetryPolicy retryPolicy,
      DesignNames names,
      Quantities quantities,
      Decks decks,
      Listings listings) {
    this.command = command;
    this.retryPolicy = retryPolicy;
    this.names = names;
    this.quantities = quantities;
    this.decks = decks;
    this.listings = listings;
    this.variables = names.domains().stream().map(Domain::variable).toList();
    this.outputs = quantities.described();
    this.constraints = quantities.requirements().stream().map(Requirement::constraint).toList();
    this.files = new NamedFiles(command);
  }

  Command command() {
    return command;
  }

  RetryPolicy retryPolicy() {
    return retryPolicy;
  }

  Quantities quantities() {
    return quantities;
  }

  Decks decks() {
    return decks;
  }

  Listings listings() {
    return listings;
  }

  @Override
  public List<Domain> domains() {
    return names.domains();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Objective> objectives() {
    return quantities.objectives();
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public double limit(int constraint) {
    return quantities.requirements().get(constraint).limit();
  }

  @Override
  public List<Derived.Output> outputs() {
    return outputs;
  }

  @Override
  public String formula(int place) {
    return quantities.formula(place);
  }

  @Override
  public int[] answerPlaces() {
    return quantities.answerPlaces();
  }

  @Override
  public double[] values(double[] design, double[] answer) {
    return quantities.values(design, answer);
  }

  @Override
  public int[] constraintsOnVariables() {
    return quantities.constraintsOnVariables();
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
    return Arrays.copyOf(
        ((Outcome.Evaluated) outcome).values(), objectives().size() + constraints.size());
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
    return command.once() ? DesignFolders.name(domains(), design) : "";
  }

  @Override
  public Path file() {
    return command.file();
  }

  @Override
  public SortedMap<String, String> namedFiles(Path folder, Set<String> leftOut) {
    SortedMap<String, String> digests = files.digests(folder, leftOut);
    decks
        .properties()
        .forEach(
            (name, text) -> digests.put(ModelFiles.PROPERTY + name, Digest.ofText(text).name()));
    return digests;
  }

  @Override
  public Map<Integer, Double> readAgain(
      Path folder, List<Integer> wanted, Predicate<String> unwritten) {
    Map<Integer, Double> values = new TreeMap<>();
    listings
        .read(folder, wanted, unwritten.or(decks::fills))
        .forEach((index, reading) -> values.put(index, reading.value()));
    values.values().removeIf(value -> !Double.isFinite(value));
    return values;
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
    List<String> lines = new ArrayList<>();
    if (!command.words().isEmpty()) {
      lines.add("command " + command.shown() + (command.once() ? " once" : ""));
    }
    lines.addAll(decks.facts());
    lines.addAll(listings.facts());
    lines.addAll(Signature.shape(this));
    for (DesignNames.Reference reference : names.all()) {
      reference
          .byChoice()
          .forEach(
              (name, text) ->
                  lines.add(ProblemFacts.propertyLine(name, text).replaceAll("\\R", "\\\\n")));
    }
    return String.join("\n", lines);
  }

  @Override
  public synchronized void close() {
    if (own != null) {
      own.close();
      own = null;
    }
  }
}
