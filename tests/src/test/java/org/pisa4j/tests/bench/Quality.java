package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.tests.support.Tools;

/**
 * Compares fronts with the MOEA Framework's.
 *
 * <p>Arguments are parts, such as {@code held-out}; contenders, such as {@code sphere,plain=true};
 * {@code --cached}, to reuse the peers' fronts from an earlier call; and {@code --brief}, for at
 * most five runs.
 */
final class Quality {
  private static final List<String> USUAL =
      List.of(
          "nearest-neighbour", "nearest-neighbour,plain=true", "sphere", "epsilon-box", "wasf-ga");

  /** The peers take far longer, and only their medians are used. */
  private static final int MOST_PEER_RUNS = 3;

  private final List<Contender> ours;
  private final boolean cached;
  private final int mostRuns;

  private Quality(List<Contender> ours, boolean cached, int mostRuns) {
    this.mostRuns = mostRuns;
    this.ours = ours;
    this.cached = cached;
  }

  static void run(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    boolean cached = words.remove("--cached");
    int mostRuns = words.remove("--brief") ? 5 : Integer.MAX_VALUE;
    List<Part> parts = Stream.of(Part.values()).filter(part -> words.remove(part.word())).toList();
    List<Contender> ours =
        (words.isEmpty() ? USUAL : words).stream().<Contender>map(Ours::parse).toList();
    (parts.isEmpty() ? List.of(Part.values()) : parts)
        .forEach(new Quality(ours, cached, Bench.SMOKE ? 1 : mostRuns)::compare);
  }

  private void compare(Part part) {
    List<String> header =
        new ArrayList<>(List.of("Problem", "Best peer's hypervolume", "Least unevenness"));
    ours.forEach(contender -> header.add(contender.label()));
    Table table = new Table(header);
    List<Standing> standings = ours.stream().map(contender -> new Standing()).toList();
    List<MoeaPeer> peers = part.peers();
    int runs = Math.min(mostRuns, part.runs);
    for (Task task :
        Bench.SMOKE ? List.of(part.tasks.get(0).withSize(20).withEvaluations(60)) : part.tasks) {
      List<List<Score>> scores = scores(task, peers, runs);
      List<Score> rivals = scores.stream().limit(peers.size()).map(Score::median).toList();
      Score best = Collections.max(rivals, Comparator.comparingDouble(Score::hypervolume));
      Score even = Collections.min(rivals, Comparator.comparingDouble(Score::unevenness));
      List<String> row = new ArrayList<>(List.of(task.label()));
      row.add(
          String.format(
              Locale.ROOT, "%.4f %s", best.hypervolume(), peers.get(rivals.indexOf(best)).label()));
      row.add(
          String.format(
              Locale.ROOT, "%.3f %s", even.unevenness(), peers.get(rivals.indexOf(even)).label()));
      for (int i = 0; i < ours.size(); i++) {
        row.add(standings.get(i).add(scores.get(peers.size() + i), rivals));
      }
      table.row(row);
    }
    Table summary = new Table(Standing.HEADER);
    for (int i = 0; i < ours.size(); i++) {
      summary.row(standings.get(i).row(ours.get(i).label()));
    }
    System.out.println("### " + part.title + ", " + runs + " runs\n\n" + table + "\n" + summary);
  }

  /** The runs of each peer, and then of each of ours. */
  private List<List<Score>> scores(Task task, List<MoeaPeer> peers, int runs) {
    List<List<double[][]>> fronts = new ArrayList<>();
    for (MoeaPeer peer : peers) {
      Contender kept = new CachedPeer(peer, Tools.ROOT.resolve(".build/peer-fronts"), !cached);
      fronts.add(
          IntStream.rangeClosed(1, Math.min(runs, MOST_PEER_RUNS))
              .mapToObj(seed -> kept.run(task, seed))
              .toList());
    }
    ScoreScale scale = ScoreScale.of(task, fronts.stream().flatMap(List::stream).toList());
    for (Contender contender : ours) {
      fronts.add(
          IntStream.rangeClosed(1, runs)
              .parallel()
              .mapToObj(seed -> contender.run(task, seed))
              .toList());
    }
    return fronts.stream().map(all -> all.stream().map(scale::score).toList()).toList();
  }
}
