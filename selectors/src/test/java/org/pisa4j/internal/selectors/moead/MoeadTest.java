package org.pisa4j.internal.selectors.moead;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;

class MoeadTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new MoeadProvider();
  }

  @Test
  void aChildThatBeatsAllReplacesOnlyAsManyAsItMay() {
    try (Selector selector = create(new Config(6, 1, 1, 2), "replacements", "2")) {
      selector.select(
          new Newcomers(
              IntStream.range(0, 6).mapToObj(i -> new Individual(i, 1 + i, 6 - i)).toList()));
      Selection after = selector.select(new Newcomers(List.of(new Individual(6, 0, 0))));
      assertThat(after.archive()).hasSize(5).contains(6);
    }
  }
}
