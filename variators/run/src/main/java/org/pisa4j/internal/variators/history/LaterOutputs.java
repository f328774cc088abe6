package org.pisa4j.internal.variators.history;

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
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.Outcome;

/**
 * After an edit, reads the outputs that known designs lack from the folders that they have kept.
 */
final class LaterOutputs {
  private final Path run;
  private final Journal journal;
  private final Scoring scoring;

  private final Simulator simulator;
  private final boolean edited;
  private final List<ProblemFacts.Source> sources;

  LaterOutputs(Path run, Journal journal, Scoring scoring, Simulator simulator) {
    this.run = run;
    this.journal = journal;
    this.scoring = scoring;

    this.simulator = simulator;
    sources = journal.problem().sources();
    edited = journal.standing().edited();
  }

  /** Returns whether the journal has learnt anything. */
  boolean read() {
    if (!journal.hasEarlierEditions() || sources.stream().allMatch(one -> one.rule().isEmpty())) {
      return false;
    }
    boolean learnt = false;
    for (Iterator<Journal.Stored> all = journal.evaluations().iterator(); all.hasNext(); ) {
      Journal.Stored stored = all.next();
      if (!stored.call().folder().isEmpty()) {
        learnt |= stored.call().failed() ? mend(stored.call()) : complete(stored);
      }
    }
    return learnt;
  }

  private boolean complete(Journal.Stored stored) {
    double[] answer = scoring.answer(stored);
    SortedMap<String, Double> found = new TreeMap<>();
    readAgain(stored.call(), i -> Double.isNaN(answer[i]))
        .forEach(
            (i, value) ->
                found.put(
                    ProblemFacts.outputLine(sources.get(i).column().name(), sources.get(i).rule()),
                    value));
    if (!found.isEmpty()) {
      journal.noteRead(stored.call().design(), found);
    }
    return !found.isEmpty();
  }

  /** A design that only a rule or formula failed may have all its values under the new ones. */
  private boolean mend(Call failure) {
    Outcome.Failed why = failure.failure();
    if (!edited || why == null || why.kind() != Outcome.Failed.Kind.VALUELESS) {
      return false;
    }
    Map<Integer, Double> found = readAgain(failure, i -> true);
    double[] answer = new double[sources.size()];
    Arrays.setAll(answer, i -> found.getOrDefault(i, Double.NaN));
    double[] values = Derived.values(simulator, failure.design(), answer);
    boolean mended = Outcome.of(simulator, values, "") instanceof Outcome.Evaluated;
    if (mended) {
      journal.add(failure.ended(values, failure.folder(), failure.seconds()));
    }
    return mended;
  }

  private Map<Integer, Double> readAgain(Call call, IntPredicate wanted) {
    Path kept = run.resolve(call.folder());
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
