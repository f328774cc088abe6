package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.tests.support.Tools;

/**
 * Compares fronts with the MOEA Framework's.
 *
 * <p>Arguments are parts, such as {@code held-out}; contenders, such as {@code sphere,plain=true};
 * and {@code --cached}, to reuse the peers' fronts from an earlier call.
 */
final class Quality {
  private static final List<String> USUAL =
      List.of(
          "nearest-neighbour", "nearest-neighbour,plain=true", "sphere", "epsilon-box", "wasf-ga");

  private final List<Contender> peers = new ArrayList<>();
  private final List<Contender> ours = new ArrayList<>();

  static void run(List<String> arguments) {
    Quality quality = new Quality();
    List<Part> parts = new ArrayList<>();
    for (String word : arguments) {
      Optional<Part> part =
          Stream.of(Part.values()).filter(one -> one.word().equals(word)).findFirst();
      part.ifPresent(parts::add);
      if (part.isEmpty() && !word.equals("--cached")) {
        quality.ours.add(Ours.parse(word));
      }
    }
    if (quality.ours.isEmpty()) {
      USUAL.forEach(text -> quality.ours.add(Ours.parse(text)));
    }
    for (MoeaPeer peer : MoeaPeer.values()) {
      quality.peers.add(
          new CachedPeer(
              peer, Tools.ROOT.resolve(".build/peer-fronts"), !arguments.contains("--cached")));
    }
    (parts.isEmpty() ? List.of(Part.values()) : parts).forEach(quality::compare);
  }

  private void compare(Part part) {
    List<String> header =
        new ArrayList<>(List.of("Problem", "Best peer hypervolume", "Most even peer"));
    ours.forEach(contender -> header.add(contender.label()));
    Table table = new Table(header);
    List<Standing> standings = ours.stream().map(contender -> new Standing()).toList();
    for (Task task :
        Bench.SMOKE ? List.of(part.tasks.get(0).withSize(20).withEvaluations(60)) : part.tasks) {
      List<Score> scores = scores(task, Bench.SMOKE ? 1 : part.runs);
      List<Score> rivals = scores.subList(0, peers.size());
      Score best = Collections.max(rivals, Comparator.comparingDouble(Score::hypervolume));
      Score even = Collections.min(rivals, Comparator.comparingDouble(Score::unevenness));
      List<String> row =
          new ArrayList<>(
              List.of(
                  task.label(),
                  String.format(
                      Locale.ROOT,
                      "%.4f %s",
                      best.hypervolume(),
                      peers.get(rivals.indexOf(best)).label()),
                  String.format(
                      Locale.ROOT,
                      "%.3f %s",
                      even.unevenness(),
                      peers.get(rivals.indexOf(even)).label())));
      for (int i = 0; i < ours.size(); i++) {
        row.add(standings.get(i).add(scores.get(peers.size() + i), rivals));
      }
      table.row(row);
    }
    Table summary = new Table(Standing.HEADER);
    for (int i = 0; i < ours.size(); i++) {
      summary.row(standings.get(i).row(ours.get(i).label()));
    }
    System.out.println(
        "### " + part.title + ", medians of " + part.runs + " runs\n\n" + table + "\n" + summary);
  }

  /** The peers' medians, then ours. */
  private List<Score> scores(Task task, int runs) {
    List<List<double[][]>> fronts = new ArrayList<>();
    for (Contender contender : Stream.concat(peers.stream(), ours.stream()).toList()) {
      IntStream seeds = IntStream.rangeClosed(1, runs);
      fronts.add(
          (contender instanceof Ours ? seeds.parallel() : seeds)
              .mapToObj(seed -> contender.run(task, seed))
              .toList());
    }
    ScoreScale scale = ScoreScale.of(task, fronts.stream().flatMap(List::stream).toList());
    return fronts.stream()
        .map(all -> Score.median(all.stream().map(scale::score).toList()))
        .toList();
  }
}
