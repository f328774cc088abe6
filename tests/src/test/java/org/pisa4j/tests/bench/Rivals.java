package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.tests.support.Tools;

/**
 * What the peers reach on one task.
 *
 * @param medians one for each peer
 * @param crashes a phrase for each peer that had any
 */
record Rivals(List<MoeaPeer> peers, ScoreScale scale, List<Score> medians, List<String> crashes) {
  /** The peers take far longer than ours, and only their medians are used. */
  static final int MOST_RUNS = 3;

  /** With {@code cached}, fronts from an earlier call are used again. */
  static Rivals of(Task task, List<MoeaPeer> peers, int runs, boolean cached) {
    List<List<double[][]>> fronts = new ArrayList<>();
    List<String> crashes = new ArrayList<>();
    for (MoeaPeer peer : peers) {
      CachedPeer kept = new CachedPeer(peer, Tools.ROOT.resolve(".build/peer-fronts"), !cached);
      List<MoeaPeer.Run> all =
          IntStream.rangeClosed(1, Math.min(runs, MOST_RUNS))
              .mapToObj(seed -> kept.run(task, seed))
              .toList();
      fronts.add(all.stream().map(MoeaPeer.Run::front).toList());
      long crashed = all.stream().filter(MoeaPeer.Run::crashed).count();
      if (crashed > 0) {
        crashes.add(peer.label() + " crashed in " + crashed + " of " + all.size() + " runs");
      }
    }
    ScoreScale scale = ScoreScale.of(task, fronts.stream().flatMap(List::stream).toList());
    List<Score> medians =
        fronts.stream().map(all -> Score.median(all.stream().map(scale::score).toList())).toList();
    return new Rivals(peers, scale, medians, crashes);
  }

  Score best() {
    return Collections.max(medians, Comparator.comparingDouble(Score::hypervolume));
  }

  Score mostEven() {
    return Collections.min(medians, Comparator.comparingDouble(Score::unevenness));
  }

  MoeaPeer peerWith(Score median) {
    return peers.get(medians.indexOf(median));
  }

  /** A task's label for a table. A crashed run is scored by what it had, so the label says so. */
  String label(Task task) {
    return task.label() + (crashes.isEmpty() ? "" : " (" + String.join("; ", crashes) + ")");
  }
}
