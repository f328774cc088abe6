package org.pisa4j.internal.selectors.epsilonbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pisa4j.internal.selectors.base.Samples.member;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

class EvMogaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new EpsilonBoxProvider();
  }

  /**
   * With the published 0.1 %, mutation dies out too soon to reach the contract's small feasible
   * region.
   */
  @Override
  protected Map<String, String> keys() {
    return Map.of("preset", "paper", "sigma_last", "5");
  }

  @ParameterizedTest
  @CsvSource({"0,0.25,20", "1,0.243624,0.993771", "50,0.130829,0.140711", "99,0.1,0.1"})
  void schedulesNarrowAsInTheToolbox(int t, double extension, double sigma) {
    assertThat(new Schedule(0.25, 0.1).at(t, 100)).isCloseTo(extension, within(1e-6));
    assertThat(new Schedule(20, 0.1).at(t, 100)).isCloseTo(sigma, within(1e-6));
  }

  @Test
  void crossoverChildrenSumToTheirParentsAndReachPastThem() {
    Operators operators =
        new Operators(Samples.unitRun(2, 2, 1), Settings.of(Map.of("mutation_share", "0")));
    double least = 1;
    for (int i = 0; i < 500; i++) {
      List<double[]> children =
          operators.children(new double[] {0.4, 0.3}, new double[] {0.6, 0.7});
      assertThat(children.get(0)[1] + children.get(1)[1]).isCloseTo(1, within(1e-12));
      least = Math.min(least, children.get(0)[0]);
    }
    assertThat(least).isBetween(0.35, 0.36);
  }

  @Test
  void childReplacesOnlyAMemberThatItDominates() {
    List<Member> before = List.of(member(1, 5), member(4, 4), member(5, 1));
    List<Member> population = new ArrayList<>(before);
    Rng rng = new Rng(1, Rng.Stream.SELECTOR);
    EvMoga.update(population, member(0, 9), rng);
    Member better = member(3, 3);
    EvMoga.update(population, better, rng);
    assertThat(population).containsExactly(before.get(0), better, before.get(2));
  }

  @Test
  void schedulesFollowTheBudget(@TempDir Path folder) throws IOException {
    Config config = new Config(100, 100, 100, 2);
    Path file = folder.resolve("trace.csv");
    new ToyRun(ToyProblem.dtlz2(2), config, true, 900, 1)
        .finish(create(config, "trace", file.toString(), "sigma_last", "0.1"));
    assertThat(Samples.trace(file).get("sigma")[50]).isCloseTo(0.140711, within(1e-6));
  }
}
