package org.pisa4j.internal.selectors.wasfga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pisa4j.internal.selectors.base.Samples.member;
import static org.pisa4j.internal.selectors.base.Samples.withGenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.pareto.Weights;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

class WasfGaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new WasfGaProvider();
  }

  private static Achievement unscaled(double[][] weights, double... reference) {
    return new Achievement(weights, reference, Scaling.none(reference.length), 0.001);
  }

  @Test
  void followsTheWorkedExample() {
    List<Member> members =
        List.of(
            member(0.1, 0.9),
            member(0.4, 0.5),
            member(0.5, 0.6),
            member(0.9, 0.2),
            member(0.45, 0.45),
            member(1, 1));
    Achievement achievement = unscaled(Weights.spread(3, 2, 0.01), 0.2, 0.2);
    assertThat(achievement.table(members).scores(0))
        .containsExactly(
            new double[] {0.006908, 0.198201, 0.297301, 0.693693, 0.247750, 0.7928}, within(1e-6));
    assertThat(Classification.of(members, achievement, 3).members())
        .containsExactly(members.get(0), members.get(4), members.get(3));
  }

  @Test
  void ranksEveryPointInThreeObjectives() {
    double[][] weights = {{0.8, 0.1, 0.1}, {0.1, 0.8, 0.1}, {0.1, 0.1, 0.8}};
    List<Member> members =
        List.of(
            member(1, 5, 5),
            member(5, 1, 5),
            member(5, 5, 1),
            member(2, 3, 4),
            member(4, 2, 3),
            member(3, 4, 2),
            member(6, 6, 6));
    Ranking ranking = Classification.of(members, unscaled(weights, 0, 0, 0), 7);
    assertThat(ranking.members()).isEqualTo(members);
    assertThat(IntStream.range(0, 7).map(ranking::rank)).containsExactly(0, 0, 0, 1, 1, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({"100,3", "200,3", "7,2", "2,5", "100,16"})
  void weightsArePositiveAndDistinctAndSumToOne(int count, int objectives) {
    double[][] weights = Weights.spread(count, objectives, 0.01);
    assertThat(Stream.of(weights).map(Arrays::toString).distinct()).hasSize(count);
    for (double[] weight : weights) {
      assertThat(DoubleStream.of(weight).min().orElseThrow()).isPositive();
      assertThat(DoubleStream.of(weight).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void eachSlotHoldsTheBestThatEarlierSlotsLeft() {
    double[][] weights = Weights.spread(10, 3, 0.01);
    for (int seed = 0; seed < 100; seed++) {
      List<Member> left = Samples.nearPlane(new Random(seed), 30, 3);
      List<Member> holders = Classification.of(left, unscaled(weights, 0, 0, 0), 10).members();
      for (int slot = 0; slot < 10; slot++) {
        double[] w = weights[slot];
        ToDoubleFunction<Member> score =
            m -> {
              double[] terms =
                  IntStream.range(0, 3).mapToDouble(k -> w[k] * m.objectives()[k]).toArray();
              return DoubleStream.of(terms).max().orElseThrow()
                  + 0.001 * DoubleStream.of(terms).sum();
            };
        assertThat(score.applyAsDouble(holders.get(slot)))
            .isCloseTo(left.stream().mapToDouble(score).min().orElseThrow(), within(1e-12));
        assertThat(left.remove(holders.get(slot))).isTrue();
      }
    }
  }

  @Test
  void externalListIsTheFrontOfAllThatWasOffered() {
    for (int seed = 0; seed < 100; seed++) {
      List<Member> offered = Samples.nearPlane(new Random(seed), 80, 2 + seed % 3);
      ExternalList list = new ExternalList();
      offered.forEach(member -> list.offer(member, new ArrayList<>()));
      assertThat(list.members()).isEqualTo(Members.front(offered));
    }
  }

  @Test
  void secantAimsAtAScoreOfZeroAndIsClamped() {
    Steps steps = new Steps(Samples.unitRun(2, 1, 1), Settings.NONE);
    List<Member> now = List.of(withGenes(new double[] {0.4, 0.4}, 0.3));
    Achievement achievement = unscaled(new double[][] {{1}}, 0);
    assertThat(
            steps
                .secants(now, List.of(withGenes(new double[] {0.2, 0.8}, 0.5)), achievement)
                .get(0))
        .containsExactly(new double[] {0.7, 0}, within(1e-12));
    assertThat(steps.secants(now, now, achievement)).isEmpty();
  }

  @Test
  void advancedStepLeadsAwayFromTheHolderAndSegmentTowardsTheList() {
    Member holder = withGenes(new double[] {0.2}, 2);
    Member best = withGenes(new double[] {0.5}, 1);
    Achievement achievement = unscaled(new double[][] {{1}}, 0);
    for (int seed = 0; seed < 50; seed++) {
      Steps steps = new Steps(Samples.unitRun(1, 1, seed), Settings.NONE);
      assertThat(steps.advanced(List.of(holder), List.of(best), achievement).get(0)[0])
          .isBetween(0.5, 0.8);
      assertThat(steps.advanced(List.of(best), List.of(best, holder), achievement).get(0)[0])
          .isEqualTo(0.5);
      assertThat(steps.segments(List.of(holder), List.of(best), achievement).get(0)[0])
          .isBetween(0.2, 0.5);
      Steps distinct =
          new Steps(Samples.unitRun(1, 1, seed), Settings.of(Map.of("distinct", "true")));
      assertThat(distinct.advanced(List.of(best), List.of(best, holder), achievement).get(0)[0])
          .isLessThanOrEqualTo(0.2);
    }
  }

  @Test
  void localSearchMirrorsAFailedStepAndEndsAfterFiveFailures() {
    RunContext run = Samples.unitRun(1, 1, 1);
    Member start = withGenes(new double[] {0.5}, 1);
    Mosass search =
        new Mosass(
            run,
            Settings.NONE,
            new Steps(run, Settings.NONE),
            start,
            List.of(withGenes(new double[] {0.51}, 2)));
    for (int step = 0; step < 5; step++) {
      assertThat(search.isOver()).isFalse();
      double forwards = search.trial()[0];
      search.learn(member(2), false);
      assertThat(search.trial()[0]).isCloseTo(1 - forwards, within(1e-12));
      search.learn(member(2), false);
    }
    assertThat(search.isOver()).isTrue();
    assertThat(search.sigma()).isCloseTo(0.005, within(1e-12));
  }

  @Test
  void referencePointPicksItsPartOfTheFront() {
    Config config = new Config(20, 20, 20, 2);
    List<Individual> result =
        new ToyRun(ToyProblem.dtlz2(2), config, true, 6000, 1)
            .finish(create(config, "reference", "0.6,0.6"));
    assertThat(result)
        .hasSize(20)
        .allMatch(member -> member.objectives()[0] > 0.55 && member.objectives()[0] < 0.85);
  }
}
