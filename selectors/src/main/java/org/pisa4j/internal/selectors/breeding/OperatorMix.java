package org.pisa4j.internal.selectors.breeding;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.selectors.base.Generation;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Proposals;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Recalled;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Shares;

/** The operators of one run, which earn their shares of each generation. */
final class OperatorMix {
  /** In the order of their numbers in the shares. */
  static final List<String> NAMES =
      List.of(Crediting.VARIATOR, "differential", "neighbours", "subproblems", "redraw", "swarm");

  /** The variator's operators keep a population diverse, which no single child's gain shows. */
  private static final List<Shares.Terms> TERMS =
      List.of(
          new Shares.Terms(0.15, 3, 1),
          new Shares.Terms(0.04, 1, 1),
          new Shares.Terms(0.04, 1, 1),
          new Shares.Terms(0.06, 1, 1),
          new Shares.Terms(0.1, 1, 1),
          new Shares.Terms(0.05, 1, 1));

  private static final int VARIATOR = NAMES.indexOf(Crediting.VARIATOR);

  private static final int REDRAW = NAMES.indexOf("redraw");
  private static final double RATE = 0.15;

  /** After so many designs with no gain, redrawing has its largest reserved share. */
  private static final double STALLED = 500;

  private static final double MOST_WHEN_STALLED = 0.7;

  private final RunContext run;
  private final Population population;

  private final int leftOut;

  /** All but the variator's. */
  private final List<Operator> operators;

  private final Shares shares = new Shares(TERMS, RATE);
  private final Proposals<Integer> proposals = new Proposals<>();
  private double idle;
  private List<Member> earlierArchive = List.of();
  private List<Member> earlierMembers = List.of();

  /** One of the {@link #NAMES} may be left out. */
  OperatorMix(RunContext run, Population population, List<Operator> operators, String leftOut) {
    this.run = run;
    this.population = population;
    this.operators = operators;
    this.leftOut = NAMES.indexOf(leftOut);
  }

  /** Those of the {@link #NAMES} after the variator's. */
  static List<Operator> operators(RunContext run, WarmUp warmUp) {
    Moves moves = new Moves(run, warmUp::isOver);
    return List.of(
        new Differential(moves),
        new NeighbourDifferential(moves, run.rng()),
        new Subproblems(run, moves),
        new Redraw(moves, run.rng()),
        new Swarm(run, moves, warmUp));
  }

  /** Credits a turn's newcomers, once the population has taken them in. */
  void see(List<Member> newcomers, boolean byVariator) {
    operators.forEach(operator -> operator.see(newcomers));
    List<Integer> sources = proposals.settle(newcomers, byVariator ? VARIATOR : Shares.NONE);
    if (!earlierMembers.isEmpty()) {
      credit(
          newcomers,
          sources,
          earlierArchive.isEmpty()
              ? Gains.inViolation(newcomers, earlierMembers)
              : Gains.inArchive(newcomers, earlierArchive, population));
    }
    earlierArchive = population.archive();
    earlierMembers = population.ranking().members();
  }

  /** Credits the turns of earlier selectors, once the population has taken their designs in. */
  void recall(Recalled past) {
    List<Member> earlier =
        Members.concat(Members.front(past.before()), Members.leastViolating(past.before(), 1));
    for (Recalled.Turn turn : past.turns()) {
      credit(
          turn.designs(),
          turn.sources(NAMES),
          Gains.over(turn.designs(), earlier, population.scaling()));
      earlier.addAll(turn.designs());
    }
  }

  private void credit(List<Member> children, List<Integer> sources, double[] gains) {
    shares.credit(sources, gains);
    for (int i = 0; i < gains.length; i++) {
      if (sources.get(i) > VARIATOR) {
        operator(sources.get(i)).learn(children.get(i), gains[i]);
      }
    }
    idle = Arrays.stream(gains).anyMatch(gain -> gain > 0) ? idle / 2 : idle + gains.length;
  }

  private Operator operator(int source) {
    return operators.get(source - 1);
  }

  /** The share of the generations that is due to the variator's operators now. */
  double variatorShare() {
    return shares()[VARIATOR];
  }

  private double[] shares() {
    double[] now = shares.shares();
    for (int o = VARIATOR + 1; o < now.length; o++) {
      reserve(now, o, operator(o).reserved());
    }
    reserve(now, REDRAW, MOST_WHEN_STALLED * Math.min(1, idle / STALLED));
    Arrays.setAll(now, o -> o != leftOut && (o == VARIATOR || operator(o).canBreed()) ? now[o] : 0);
    return now;
  }

  private void reserve(double[] now, int operator, double share) {
    if (operator != leftOut) {
      Arrays.setAll(now, o -> (1 - share) * now[o] + (o == operator ? share : 0));
    }
  }

  /** Fills a generation with children of the other operators, each passed through a last step. */
  void breed(Ranking ranking, Generation next, UnaryOperator<double[]> last) {
    double[] now = shares();
    now[VARIATOR] = 0;
    int[] parts = Shares.divide(now, next.room(), run.rng());
    Mates mates = new Mates(run, ranking, population.scaling());
    for (int o = VARIATOR + 1; o < parts.length; o++) {
      for (int i = 0; i < parts[o]; i++) {
        double[] child = last.apply(operator(o).child(mates));
        proposals.note(child, o);
        next.add(child, NAMES.get(o));
      }
    }
  }
}
