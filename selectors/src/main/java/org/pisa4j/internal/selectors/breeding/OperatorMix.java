package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Proposals;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Shares;

/** The operators of one run, which earn their shares of each generation. */
final class OperatorMix {
  /** In the order of their numbers in the shares. */
  static final List<String> NAMES =
      List.of("variator", "differential", "neighbours", "subproblems", "redraw", "swarm");

  /** The variator's operators keep a population diverse, which no single child's gain shows. */
  private static final List<Shares.Terms> TERMS =
      List.of(
          new Shares.Terms(0.15, 3, 1),
          new Shares.Terms(0.04, 1, 1),
          new Shares.Terms(0.04, 1, 1),
          new Shares.Terms(0.06, 1, 1),
          new Shares.Terms(0.1, 1, 1),
          new Shares.Terms(0.05, 1, 1));

  private static final int VARIATOR = NAMES.indexOf("variator");
  private static final int SUBPROBLEMS = NAMES.indexOf("subproblems");
  private static final int SWARM = NAMES.indexOf("swarm");
  private static final int REDRAW = NAMES.indexOf("redraw");
  private static final double RATE = 0.15;

  /** After so many designs with no gain, redrawing has its largest reserved share. */
  private static final double STALLED = 500;

  private static final double MOST_WHEN_STALLED = 0.7;

  private final RunContext run;
  private final Population population;
  private final WarmUp warmUp;
  private final int leftOut;
  private final Subproblems subproblems;

  /** All but the variator's. */
  private final List<Operator> operators;

  private final Shares shares = new Shares(TERMS, RATE);
  private final Proposals<Integer> proposals;
  private double idle;
  private List<Member> earlierArchive = List.of();
  private Ranking earlierRanking = Ranking.equal(List.of());

  /** One of the {@link #NAMES} may be left out. */
  OperatorMix(RunContext run, Population population, WarmUp warmUp, String leftOut) {
    this.run = run;
    this.population = population;
    this.warmUp = warmUp;
    this.leftOut = NAMES.indexOf(leftOut);
    Moves moves = new Moves(run, warmUp::isOver);
    subproblems = new Subproblems(run, moves);
    operators =
        List.of(
            new Differential(moves),
            new NeighbourDifferential(moves, run.rng()),
            subproblems,
            new Redraw(moves, run.rng()),
            new Swarm(run, moves));
    proposals = new Proposals<>(run);
  }

  /** Credits a turn's newcomers, once the population has taken them in. */
  void see(List<Member> newcomers, boolean byVariator) {
    subproblems.see(newcomers);
    List<Integer> sources = proposals.settle(newcomers, byVariator ? VARIATOR : Shares.NONE);
    if (!earlierRanking.members().isEmpty()) {
      double[] gains =
          earlierArchive.isEmpty()
              ? Gains.inViolation(newcomers, earlierRanking)
              : Gains.inArchive(newcomers, earlierArchive, population);
      shares.credit(sources, gains);
      idle = Arrays.stream(gains).anyMatch(gain -> gain > 0) ? idle / 2 : idle + gains.length;
    }
    earlierArchive = population.archive();
    earlierRanking = population.ranking();
  }

  /** The share of the generations that is due to the variator's operators now. */
  double variatorShare() {
    return shares()[VARIATOR];
  }

  private double[] shares() {
    double[] now = shares.shares();
    reserve(now, SUBPROBLEMS, subproblems.reserved());
    reserve(now, REDRAW, MOST_WHEN_STALLED * Math.min(1, idle / STALLED));
    now[SUBPROBLEMS] = subproblems.canBreed() ? now[SUBPROBLEMS] : 0;
    now[SWARM] = warmUp.isHalfOver() ? now[SWARM] : 0;
    if (leftOut >= 0) {
      now[leftOut] = 0;
    }
    return now;
  }

  private void reserve(double[] now, int operator, double share) {
    if (operator != leftOut) {
      Arrays.setAll(now, o -> (1 - share) * now[o] + (o == operator ? share : 0));
    }
  }

  /** So many children of the other operators, each passed through a last step. */
  List<double[]> children(Ranking ranking, int count, UnaryOperator<double[]> last) {
    double[] now = shares();
    now[VARIATOR] = 0;
    int[] parts = Shares.divide(now, count, run.rng());
    Mates mates = new Mates(run, ranking, population.scaling());
    List<double[]> children = new ArrayList<>(count);
    for (int o = VARIATOR + 1; o < parts.length; o++) {
      for (int i = 0; i < parts[o]; i++) {
        double[] child = last.apply(operators.get(o - 1).child(mates));
        proposals.note(child, o);
        children.add(child);
      }
    }
    return children;
  }
}
