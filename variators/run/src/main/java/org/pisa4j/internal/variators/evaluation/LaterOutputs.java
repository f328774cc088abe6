package org.pisa4j.internal.variators.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/**
 * After an edit, reads the outputs that known designs lack from the folders that they have kept.
 */
final class LaterOutputs {
  private final Path run;
  private final Journal journal;
  private final Scoring scoring;
  private final Problem problem;
  private final Simulator simulator;
  private final List<ProblemFacts.Source> sources;

  LaterOutputs(Path run, Journal journal, Scoring scoring, Problem problem, Simulator simulator) {
    this.run = run;
    this.journal = journal;
    this.scoring = scoring;
    this.problem = problem;
    this.simulator = simulator;
    sources = journal.problem().sources();
  }

  /** Returns whether the journal has learnt anything. */
  boolean read() {
    if (!journal.hasEarlierEditions() || sources.stream().allMatch(one -> one.rule().isEmpty())) {
      return false;
    }
    boolean learnt = false;
    for (Iterator<Journal.Stored> all = journal.evaluations().iterator(); all.hasNext(); ) {
      Journal.Stored stored = all.next();
      if (!stored.entry().folder().isEmpty()) {
        learnt |= stored.entry().failed() ? mend(stored.entry()) : complete(stored);
      }
    }
    return learnt;
  }

  private boolean complete(Journal.Stored stored) {
    double[] answer = scoring.answer(stored);
    SortedMap<String, Double> found = new TreeMap<>();
    readAgain(stored.entry(), i -> Double.isNaN(answer[i]))
        .forEach(
            (i, value) ->
                found.put(
                    ProblemFacts.outputLine(sources.get(i).column().name(), sources.get(i).rule()),
                    value));
    if (!found.isEmpty()) {
      journal.noteRead(stored.entry().design(), found);
    }
    return !found.isEmpty();
  }

  /** A design that only a rule or formula failed may have all its values under the new ones. */
  private boolean mend(Entry failure) {
    if (!journal.isEdited() || !simulator.endedWell(failure.cause())) {
      return false;
    }
    Map<Integer, Double> found = readAgain(failure, i -> true);
    double[] answer = new double[sources.size()];
    Arrays.setAll(answer, i -> found.getOrDefault(i, Double.NaN));
    double[] values = Derived.values(problem, failure.design(), answer);
    boolean mended = Outcome.of(problem, values, "") instanceof Outcome.Evaluated;
    if (mended) {
      journal.add(
          new Entry(
              failure.design(),
              values,
              "",
              failure.folder(),
              Math.max(0, failure.place()),
              failure.model(),
              failure.seconds()));
    }
    return mended;
  }

  private Map<Integer, Double> readAgain(Entry entry, IntPredicate wanted) {
    Path kept = run.resolve(entry.folder());
    List<Integer> outputs = IntStream.range(0, sources.size()).filter(wanted).boxed().toList();
    return simulator.readAgain(kept, outputs, file -> cameWithTemplate(kept, file));
  }

  /** The template may have changed since, but the journal knows what it has held. */
  private boolean cameWithTemplate(Path folder, String file) {
    Set<String> digests = journal.digestsOf(name -> ("/" + name).endsWith("/" + file));
    try {
      return !digests.isEmpty() && digests.contains(Digest.ofFile(folder.resolve(file)).name());
    } catch (IOException unreadable) {
      return true;
    }
  }
}
