package org.pisa4j.internal.selectors.sphere;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.SelectorProvider;

class ScmgaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new SphereProvider();
  }

  @Override
  protected Map<String, String> keys() {
    return Map.of("preset", "paper");
  }

  @Test
  void controllersStayInRangeAndHoldTheArchiveNearItsSetPoint(@TempDir Path folder)
      throws IOException {
    Config config = new Config(50, 50, 50, 3);
    Path file = folder.resolve("trace.csv");
    new ToyRun(ToyProblem.dtlz2(3), config, true, 8000, 1)
        .finish(create(config, "trace", file.toString()));
    Map<String, double[]> trace = Samples.trace(file);
    assertThat(DoubleStream.of(trace.get("r"))).allMatch(r -> r >= 0.1 && r <= 0.5);
    assertThat(DoubleStream.of(trace.get("beta"))).allMatch(beta -> beta > 1.778 && beta < 17.79);
    assertThat(DoubleStream.of(trace.get("archive"))).allMatch(size -> size <= 100);
    assertThat(
            DoubleStream.of(trace.get("archive"))
                .skip(trace.get("r").length / 2)
                .average()
                .orElseThrow())
        .isBetween(45.0, 58.0);
    assertThat(DoubleStream.of(trace.get("k3")).sum()).isPositive();
  }
}
