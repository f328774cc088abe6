package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  private static final List<String> HEADER =
      List.of(
          "Problem",
          "Contender",
          "Median %",
          "Worst tenth %",
          "Unevenness ratio",
          "Best peer",
          "Its hypervolume",
          "Most even peer",
          "Its unevenness");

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
    Table table = new Table(HEADER);
    List<Standing> standings = ours.stream().map(contender -> new Standing()).toList();
    int runs = Math.min(mostRuns, part.runs);
    for (Task task : part.tasksToRun()) {
      Rivals rivals = Rivals.of(task, part.peers(), runs, cached);
      Score best = rivals.best();
      Score even = rivals.mostEven();
      List<String> peers =
          List.of(
              rivals.peerWith(best).label(),
              String.format(Locale.ROOT, "%.4f", best.hypervolume()),
              rivals.peerWith(even).label(),
              String.format(Locale.ROOT, "%.3f", even.unevenness()));
      for (int i = 0; i < ours.size(); i++) {
        List<String> row = new ArrayList<>(List.of(rivals.label(task), ours.get(i).label()));
        row.addAll(
            standings
                .get(i)
                .add(scores(ours.get(i), task, runs, rivals.scale()), rivals.medians()));
        row.addAll(peers);
        table.row(row);
      }
    }
    Table summary = new Table(Standing.HEADER);
    for (int i = 0; i < ours.size(); i++) {
      summary.row(standings.get(i).row(ours.get(i).label()));
    }
    System.out.println("### " + part.title + ", " + runs + " runs\n");
    table.publish("quality-" + part.word());
    System.out.println(summary);
  }

  private static List<Score> scores(Contender contender, Task task, int runs, ScoreScale scale) {
    return IntStream.rangeClosed(1, runs)
        .parallel()
        .mapToObj(seed -> scale.score(contender.run(task, seed)))
        .toList();
  }
}
