package org.pisa4j.internal.selectors.breeding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.internal.selectors.sphere.SphereProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

class BreedingTest {
  private static List<Boolean> differentialTurns(Map<String, String> keys, boolean extended) {
    Config config = new Config(10, 10, 10, 2);
    List<Boolean> turns = new ArrayList<>();
    new ToyRun(ToyProblem.dtlz2(2), config, extended, 1000, 1)
        .finish(
            new SphereProvider().create(config, Settings.of(keys).with("surrogates", "off", "")),
            run -> turns.add(run.last().parents().length == 0));
    return turns;
  }

  @Test
  void differentialTakesItsShareOfTheTurnsAfterTheWarmUp() {
    List<Boolean> turns =
        differentialTurns(Map.of("differential", "0.25", "warm_up", "0.41"), true);
    assertThat(turns.subList(0, 40)).containsOnly(false);
    assertThat(Collections.frequency(turns, true)).isEqualTo(15);
    assertThat(differentialTurns(Map.of("differential", "0"), true)).containsOnly(false);
    assertThat(differentialTurns(Map.of(), false)).containsOnly(false);
  }

  @Test
  void pressureFavoursAKnee() {
    List<Member> archive =
        List.of(
            Samples.member(0, 1),
            Samples.member(0.05, 0.99),
            Samples.member(0.2, 0.2),
            Samples.member(0.99, 0.05),
            Samples.member(1, 0));
    RunContext run = Samples.unitRun(1, 2, 1);
    Population population = new Population(run, 4);
    population.keepToTheArchive();
    population.update(archive, archive);
    Breeding breeding =
        new Breeding(
            run,
            population,
            Settings.of(Map.of("warm_up", "0", "differential", "0", "surrogates", "off")));
    List<Member> parents =
        Stream.generate(
                () ->
                    Samples.parents(
                        breeding.answer(List.of(Samples.withGenes(new double[] {0}, 2, 2)))))
            .limit(2500)
            .flatMap(List::stream)
            .toList();
    // The fittest of five wins a binary tournament with a chance of 1 - (4/5)².
    assertThat(Collections.frequency(parents, archive.get(2)) / 10_000.0)
        .isCloseTo(0.36, within(0.02));
  }

  @Test
  void differentialReachesTheBounds() {
    List<Member> parents =
        List.of(Samples.withGenes(new double[] {0.1}, 0), Samples.withGenes(new double[] {0.9}, 0));
    RunContext run = Samples.unitRun(1, 1, 1);
    Mates mates = new Mates(run, Ranking.equal(parents), Scaling.none(1));
    Differential early = new Differential(new Moves(run, () -> false));
    assertThat(Stream.generate(() -> early.child(mates)[0]).limit(200))
        .allMatch(x -> x > 0 && x < 1);
    Differential late = new Differential(new Moves(run));
    assertThat(Stream.generate(() -> late.child(mates)[0]).limit(200))
        .contains(0.0, 1.0)
        .allMatch(x -> x >= 0 && x <= 1);
  }
}
