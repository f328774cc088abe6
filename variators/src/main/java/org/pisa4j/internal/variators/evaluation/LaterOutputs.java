package org.pisa4j.internal.variators.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.ProblemFacts;

/** Reads outputs that were added or mended from the folders that known designs have kept. */
final class LaterOutputs {
  private LaterOutputs() {}

  /** Returns whether the journal has learnt anything. The folder is the run's. */
  static boolean read(Path folder, Journal journal, Scoring scoring, Simulator simulator) {
    List<ProblemFacts.Source> sources = journal.problem().sources();
    if (!journal.hasEarlierEditions() || sources.stream().allMatch(one -> one.rule().isEmpty())) {
      return false;
    }
    boolean learnt = false;
    for (Iterator<Journal.Stored> all = journal.evaluations().iterator(); all.hasNext(); ) {
      Journal.Stored stored = all.next();
      Entry entry = stored.entry();
      double[] answer = scoring.answer(stored);
      List<Integer> lacking =
          IntStream.range(0, answer.length)
              .filter(i -> Double.isNaN(answer[i]) && !sources.get(i).rule().isEmpty())
              .boxed()
              .toList();
      if (entry.failed() || entry.folder().isEmpty() || lacking.isEmpty()) {
        continue;
      }
      Path kept = folder.resolve(entry.folder());
      SortedMap<String, Double> found = new TreeMap<>();
      simulator
          .readAgain(kept, lacking, file -> cameWithTemplate(journal, kept, file))
          .forEach(
              (i, value) ->
                  found.put(
                      ProblemFacts.outputLine(
                          sources.get(i).column().name(), sources.get(i).rule()),
                      value));
      if (!found.isEmpty()) {
        journal.noteRead(entry.design(), found);
        learnt = true;
      }
    }
    return learnt;
  }

  /** The template may have changed since, but the journal knows what it has held. */
  private static boolean cameWithTemplate(Journal journal, Path folder, String file) {
    Set<String> digests = journal.digestsOf(name -> ("/" + name).endsWith("/" + file));
    try {
      return !digests.isEmpty() && digests.contains(Digest.ofFile(folder.resolve(file)).name());
    } catch (IOException unreadable) {
      return true;
    }
  }
}
