package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pisa4j.internal.variators.evaluation.JournalCache;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.legs.KnownDesigns;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.results.ResultKeeper;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;

/** Starts a leg from what a journal knows. */
final class JournalStart {
  private final VariatorConfiguration configuration;
  private final Problem problem;
  private final JournalCache cache;
  private final Journal journal;
  private final ResultKeeper results;
  private final Tally tally;

  JournalStart(
      VariatorConfiguration configuration,
      Problem problem,
      JournalCache cache,
      ResultKeeper results,
      Tally tally) {
    this.configuration = configuration;
    this.problem = problem;
    this.cache = cache;
    this.journal = cache.journal();
    this.results = results;
    this.tally = tally;
  }

  /** Format 1 kept the result only in its table. */
  void adoptFront() {
    Path folder = configuration.results();
    if (folder == null
        || !journal.leg().isOfFormatOne()
        || journal.isEdited()
        || !journal.result().isEmpty()) {
      return;
    }
    try {
      journal.noteResult(DesignTable.read(folder.resolve(Front.TABLE), Domain.allOf(problem)));
    } catch (BadInputException noFront) {
      // The journal's best designs will make one.
    }
  }

  /** Takes in all that the journal holds now, and the result as last written. */
  KnownDesigns readAll(int expected, long spent) {
    return readAll(expected, spent, scored -> {});
  }

  KnownDesigns readAll(int expected, long spent, Consumer<Scored> reader) {
    return read(journal.evaluations(), journal.result(), expected, spent, reader);
  }

  /** Takes in what the present leg began from. */
  KnownDesigns readEarlier(int expected, Consumer<Scored> reader) {
    return read(
        journal.earlierEvaluations(),
        journal.earlierResult(),
        expected,
        journal.leg().spent(),
        reader);
  }

  private KnownDesigns read(
      Stream<Journal.Stored> evaluations,
      List<Journal.Stored> result,
      int expected,
      long spent,
      Consumer<Scored> reader) {
    KnownDesigns known =
        new KnownDesigns(problem.objectives(), expected, configuration.legs().monitor());
    Tally counted = new Tally(problem);
    known.read(
        evaluations,
        cache.scoring(),
        scored -> {
          counted.add(scored);
          results.add(scored, false);
          reader.accept(scored);
        });
    known.warnOfUnusable();
    tally.restart(counted, known.unusable());
    tally.recount(spent, known.failures());
    results.goOnFrom(cache.scoring().usable(result));
    return known;
  }

  /** The failures that are due for another try. */
  List<double[]> due() {
    return journal
        .failures()
        .filter(Journal.Stored::due)
        .map(stored -> stored.entry().design())
        .filter(cache.scoring()::isAllowed)
        .toList();
  }

  /** Repeats designs until there are as many as a selector expects. */
  List<Scored> padded(List<Scored> designs, int count) {
    List<Scored> padded = new ArrayList<>(designs);
    if (padded.isEmpty()) {
      double[] corner = problem.variables().stream().mapToDouble(Variable::lower).toArray();
      padded.add(new Scored(corner, new Outcome.Failed("not evaluated", "")));
    }
    for (int i = 0; padded.size() < count; i++) {
      padded.add(padded.get(i));
    }
    return padded;
  }
}
