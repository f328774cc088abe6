package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.report.designs.Quantity.Input;

/**
 * A part of the space in which some designs gather.
 *
 * @param designs all that were tried in it
 * @param hits those of them that were looked for
 * @param elsewhere the designs that were tried outside it
 */
public record Region(List<Side> sides, int designs, int hits, int elsewhere) {
  /** A variable at most or at least some value, or equal to the choice at that place. */
  public record Side(Input input, String relation, double value) {
    boolean holds(int design) {
      double actual = input.cells().get(design);
      return switch (relation) {
        case "<=" -> actual <= value;
        case ">=" -> actual >= value;
        default -> actual == value;
      };
    }
  }

  /** Cuts one side after another, each time the one that best sets the hits apart. */
  static final class Finder {
    private static final int MOST_SIDES = 3;
    private static final int BINS = 100;

    /** About the chance that hits scattered at random are given a side. */
    private static final double FALSE_ALARMS = 0.01;

    private final List<Input> inputs;
    private final int[] tried;
    private final short[][] bins;

    private record Cut(int input, String relation, int bin, double evidence) {}

    Finder(List<Input> all, int[] tried) {
      this.tried = tried;
      inputs =
          all.stream().filter(one -> one.varies() && one.cells().names().size() <= BINS).toList();
      bins = new short[inputs.size()][tried.length];
      for (int v = 0; v < bins.length; v++) {
        Input input = inputs.get(v);
        for (int i = 0; i < tried.length; i++) {
          bins[v][i] =
              (short)
                  (input.cells().isNamed()
                      ? input.cells().get(tried[i])
                      : input.share(tried[i]) * BINS);
        }
      }
    }

    @Nullable Region find(IntPredicate wanted) {
      boolean[] hit = new boolean[tried.length];
      int[] inside = IntStream.range(0, tried.length).toArray();
      Arrays.stream(inside).forEach(i -> hit[i] = wanted.test(tried[i]));
      int allHits = hits(inside, hit);
      // Neighbouring cuts are nearly the same test, so a variable counts as ten.
      double needed = StrictMath.log(10 * inputs.size() / FALSE_ALARMS);
      List<Side> sides = new ArrayList<>();
      while (sides.size() < MOST_SIDES) {
        Cut cut = bestCut(inside, hit, allHits);
        double before = evidence(hits(inside, hit), inside.length, allHits);
        if (cut == null || cut.evidence() < before + needed) {
          break;
        }
        Side side = side(cut, inside, hit);
        sides.removeIf(
            old -> old.input().equals(side.input()) && old.relation().equals(side.relation()));
        sides.add(side);
        inside = Arrays.stream(inside).filter(i -> side.holds(tried[i])).toArray();
      }
      return sides.isEmpty()
          ? null
          : new Region(sides, inside.length, hits(inside, hit), tried.length - inside.length);
    }

    private static int hits(int[] among, boolean[] hit) {
      return (int) Arrays.stream(among).filter(i -> hit[i]).count();
    }

    private @Nullable Cut bestCut(int[] inside, boolean[] hit, int allHits) {
      Cut best = null;
      for (int v = 0; v < bins.length; v++) {
        int[] designs = new int[BINS + 1];
        int[] hits = new int[BINS + 1];
        for (int i : inside) {
          designs[bins[v][i]]++;
          hits[bins[v][i]] += hit[i] ? 1 : 0;
        }
        for (String relation :
            inputs.get(v).cells().isNamed() ? List.of("=") : List.of("<=", ">=")) {
          int count = 0;
          int found = 0;
          for (int step = 0; step <= BINS; step++) {
            int bin = relation.equals(">=") ? BINS - step : step;
            count = designs[bin] + (relation.equals("=") ? 0 : count);
            found = hits[bin] + (relation.equals("=") ? 0 : found);
            double evidence = hits[bin] == 0 ? 0 : evidence(found, count, allHits);
            if (evidence > (best == null ? 0 : best.evidence())) {
              best = new Cut(v, relation, bin, evidence);
            }
          }
        }
      }
      return best;
    }

    /** The side that passes through the outermost hit of the cut's last bin. */
    private Side side(Cut cut, int[] inside, boolean[] hit) {
      Input input = inputs.get(cut.input());
      double[] edge =
          Arrays.stream(inside)
              .filter(i -> hit[i] && bins[cut.input()][i] == cut.bin())
              .mapToDouble(i -> input.cells().get(tried[i]))
              .sorted()
              .toArray();
      return new Side(
          input, cut.relation(), edge[cut.relation().equals("<=") ? edge.length - 1 : 0]);
    }

    /** The log of how much likelier the hits are with a higher rate inside than with one rate. */
    private double evidence(int hits, int designs, int allHits) {
      if ((long) hits * tried.length <= (long) allHits * designs) {
        return 0;
      }
      return likelihood(hits, designs)
          + likelihood(allHits - hits, tried.length - designs)
          - likelihood(allHits, tried.length);
    }

    private static double likelihood(int hits, int designs) {
      double rate = (double) hits / designs;
      return hits == 0 || hits == designs
          ? 0
          : hits * StrictMath.log(rate) + (designs - hits) * StrictMath.log(1 - rate);
    }
  }
}
