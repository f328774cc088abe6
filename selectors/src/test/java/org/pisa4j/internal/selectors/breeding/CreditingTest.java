package org.pisa4j.internal.selectors.breeding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.details.Crediting.Origin;
import org.pisa4j.internal.selectors.base.Generation;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.nearestneighbour.NearestNeighbourProvider;
import org.pisa4j.internal.selectors.sphere.SphereProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

class CreditingTest {
  private static final int TURNS = 30;
  private static final int GENERATION = 100;

  /** Of a new selector's generation, after turns in which one of some operators alone gained. */
  private static List<String> next(
      SelectorProvider provider, String models, List<String> operators, String gaining, long seed) {
    Random random = new Random(1);
    List<Individual> known = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      for (String operator : operators) {
        double[] x = {
          random.nextDouble(), operator.equals(gaining) ? 0.8 * (TURNS - turn) / TURNS : 1
        };
        known.add(
            new Individual(
                known.size(), new double[] {x[1] + 0.01 * x[0], x[1] - 0.01 * x[0]}, 0, x));
        origins.add(new Origin(turn, operator));
      }
    }
    Crediting selector =
        (Crediting)
            provider.create(
                new Config(known.size(), GENERATION, GENERATION, 2),
                Settings.of(Map.of("surrogates", models, "warm_up", "0", "seed", "" + seed)));
    selector.recall(origins);
    Selection selection =
        selector.select(
            new Newcomers(
                known, new Offer(1000, known.size(), new double[2], new double[] {1, 1})));
    assertThat(selector.operators()).hasSize(selection.request().pointCount());
    return selection.parents().length > 0
        ? Collections.nCopies(GENERATION, Crediting.VARIATOR)
        : selector.operators();
  }

  private static double part(SelectorProvider provider, String operator, String gaining) {
    return LongStream.range(0, 20)
            .mapToDouble(
                seed ->
                    Collections.frequency(
                        next(provider, "off", OperatorMix.NAMES, gaining, seed), operator))
            .average()
            .orElseThrow()
        / GENERATION;
  }

  @Test
  void theOperatorThatAloneGainedGetsMoreOfTheNextGeneration() {
    for (SelectorProvider provider :
        List.of(new NearestNeighbourProvider(), new SphereProvider())) {
      for (String operator : List.of(Crediting.VARIATOR, "differential", "swarm")) {
        assertThat(part(provider, operator, operator))
            .as(operator)
            .isGreaterThan(part(provider, operator, "redraw") + 0.2);
      }
    }
  }

  @Test
  void soDoesASourceOfTheModels() {
    List<String> sources = List.of("evolved", "filtered", "bred");
    for (String source : sources) {
      assertThat(
              Collections.frequency(
                  next(new NearestNeighbourProvider(), "on", sources, source, 1), source))
          .as(source)
          .isGreaterThan(GENERATION / 2);
    }
  }

  @Test
  void anOperatorHearsOfItsOwnChildrenAlone() {
    RunContext run = Samples.unitRun(1, 2, 1);
    Population population = new Population(run, 4);
    List<Listener> operators = Stream.generate(Listener::new).limit(5).toList();
    OperatorMix mix = new OperatorMix(run, population, List.copyOf(operators), "none");
    List<Member> first = List.of(Samples.withGenes(new double[] {0}, 1, 1));
    population.update(first, first);
    mix.see(first, false);
    Generation next = new Generation(50);
    mix.breed(population.ranking(), next, child -> child);
    List<Member> children = next.designs().stream().map(x -> Samples.withGenes(x, 0, 0)).toList();
    Samples.answer(next.designs(), children);
    population.update(children.subList(0, 1), children);
    mix.see(children, false);

    for (Listener operator : operators) {
      assertThat(operator.heard.keySet())
          .isNotEmpty()
          .map(Member::genes)
          .containsExactlyElementsOf(operator.made);
      operator.heard.forEach(
          (child, gain) -> assertThat(gain > 0).isEqualTo(child.equals(children.get(0))));
    }
  }

  private static final class Listener implements Operator {
    final List<double[]> made = new ArrayList<>();
    final Map<Member, Double> heard = new LinkedHashMap<>();

    @Override
    public double[] child(Mates mates) {
      made.add(new double[] {made.size() / 100.0, hashCode()});
      return made.get(made.size() - 1);
    }

    @Override
    public void learn(Member child, double gain) {
      heard.put(child, gain);
    }
  }
}
