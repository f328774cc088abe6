package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.report.designs.Cells;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity;
import org.pisa4j.internal.monitor.report.designs.Standing;

/**
 * The designs that failed in one way.
 *
 * @param texts the places of its messages among the names of the failure column
 * @param region where they gather; null if nowhere more than by chance
 */
public record Cause(String title, List<Integer> texts, int designs, @Nullable Region region) {
  private static final int MOST = 7;

  /** The most frequent first. Rare ones beyond the first few are taken together. */
  public static List<Cause> of(Designs designs) {
    int[] failed = designs.where(Standing.FAILED::equals);
    if (failed.length == 0) {
      return List.of();
    }
    Cells cells = designs.table().note(Quantity.Topic.FAILURE).orElseThrow();
    int[] counts = new int[cells.names().size()];
    Arrays.stream(failed).forEach(design -> counts[(int) cells.get(design)]++);
    Map<String, List<Integer>> groups = new TreeMap<>();
    for (int text = 0; text < counts.length; text++) {
      String message = cells.names().get(text);
      // Many different messages are mostly one message with each design's numbers in it.
      String title =
          counts.length > MOST
              ? message.replaceAll("\\d[\\d.]*+(?:[eE][-+]?\\d++)?", "#")
              : message;
      if (counts[text] > 0) {
        groups.computeIfAbsent(title, unused -> new ArrayList<>()).add(text);
      }
    }
    List<Cause> causes = new ArrayList<>();
    groups.forEach(
        (title, texts) ->
            causes.add(
                new Cause(
                    texts.size() == 1 ? cells.names().get(texts.get(0)) : title,
                    texts,
                    texts.stream().mapToInt(text -> counts[text]).sum(),
                    null)));
    causes.sort(Comparator.comparingInt(Cause::designs).reversed());
    if (causes.size() > MOST) {
      List<Cause> rare = causes.subList(MOST - 1, causes.size());
      Cause rest =
          new Cause(
              rare.size() + " other causes",
              rare.stream().flatMap(cause -> cause.texts.stream()).toList(),
              rare.stream().mapToInt(Cause::designs).sum(),
              null);
      rare.clear();
      causes.add(rest);
    }
    int[] tried = designs.where(standing -> standing != Standing.UNUSABLE);
    Region.Finder finder = new Region.Finder(designs.table().all(Quantity.Input.class), tried);
    return causes.stream().map(cause -> cause.located(finder, cells)).toList();
  }

  private Cause located(Region.Finder finder, Cells cells) {
    boolean[] own = new boolean[cells.names().size()];
    texts.forEach(text -> own[text] = true);
    return new Cause(
        title, texts, designs, finder.find(i -> cells.get(i) >= 0 && own[(int) cells.get(i)]));
  }
}
