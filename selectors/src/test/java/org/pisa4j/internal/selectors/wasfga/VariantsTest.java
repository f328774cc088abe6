package org.pisa4j.internal.selectors.wasfga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.SelectorProvider;

@ParameterizedClass
@ValueSource(strings = {"1A", "1B", "2A", "2B", "3A", "3B", "4A", "4B"})
class VariantsTest extends SelectorContract {
  private final String variant;

  VariantsTest(String variant) {
    this.variant = variant;
  }

  @Override
  protected SelectorProvider provider() {
    return new WasfGaProvider();
  }

  @Override
  protected Map<String, String> keys() {
    return Map.of("preset", "paper", "variant", variant);
  }

  @Test
  void onlyVariantsOneAndFourSpendAPopulationInEachTurn() {
    Config config = new Config(20, 20, 20, 3);
    List<Long> spent = new ArrayList<>();
    new ToyRun(ToyProblem.dtlz2(3), config, true, 400, 1)
        .finish(create(config), run -> spent.add(run.used()));
    assertThat(spent.stream().allMatch(used -> used % 20 == 0)).isEqualTo(variant.matches("[14]."));
  }
}
