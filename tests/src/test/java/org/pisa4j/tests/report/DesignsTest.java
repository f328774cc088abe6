package org.pisa4j.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity;
import org.pisa4j.internal.monitor.report.designs.Standing;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.StoredRun;

class DesignsTest {
  @TempDir Path folder;

  private StoredRun beams() {
    return new StoredRun(folder)
        .variable("depth", 0, 5)
        .choice("alloy", List.of("007", "-T6"))
        .objective("mass", "min")
        .objective("load", "max")
        .constraint("stress", "<=235")
        .columns("model_version", "violation", "failure")
        .result(1, "007", 1, 10)
        .tried(1, "007", 1, 10, 200, 7, 0, "")
        .tried(1, "-T6", 1, 10, 200, 7, 0, "")
        .tried(2, "007", 2, 9, 200, 7, 0, "")
        .tried(3, "007", 0, 99, 240, 7, 5, "")
        .tried(4, "007", "", "", "", "", "", "no mesh,\n\0 at all")
        .tried(6, "007", 0, 99, 200, 7, 0, "")
        .tried(5, "dropped", 0, 99, 200, 7, 0, "")
        .tried(5, "007", 0, "", 200, 7, "", "");
  }

  private Designs reread(String file, String from, String to) {
    Place place = new Place(folder);
    beams().designs();
    assertThat(place.read(file)).contains(from);
    place.write(file, place.read(file).replace(from, to));
    return Designs.read(folder, RunRecord.read(folder));
  }

  @Test
  void eachDesignGetsItsStandingAndEachColumnItsMeaning() {
    Designs designs =
        beams()
            .with(
                "outputs",
                List.of(Map.of("name", "model_version", "unit", "", "column", "model_version")))
            .designs();
    assertThat(IntStream.range(0, 8).mapToObj(designs::standing))
        .containsExactly(
            Standing.RESULT,
            Standing.NONDOMINATED,
            Standing.DOMINATED,
            Standing.INFEASIBLE,
            Standing.FAILED,
            Standing.UNUSABLE,
            Standing.UNUSABLE,
            Standing.UNUSABLE);
    assertThat(designs.table().columns().get(1).cells().names()).startsWith("007", "-T6");
    assertThat(designs.table().all(Quantity.Condition.class).get(0).slack(3)).isEqualTo(-5);
    assertThat(designs.table().all(Quantity.Output.class))
        .extracting(Quantity::name)
        .containsExactly("model_version");
  }

  @Test
  void aVariableThatHoldsTextIsAChoice() {
    Designs designs =
        new StoredRun(folder)
            .variable("alloy", 0, 1)
            .objective("f", "min")
            .result(6061, 1)
            .result("steel", 1)
            .designs();
    assertThat(designs.table().columns().get(0).cells().names()).containsExactly("6061", "steel");
  }

  @Test
  void aRowThatIsStillBeingWrittenIsLeftOut() {
    assertThat(reread("evaluations.csv", ",200,7,,\n", ",20").table().size()).isEqualTo(7);
  }

  @Test
  void aDamagedTableOfEvaluationsLeavesTheResult() {
    Designs designs = reread("evaluations.csv", "2,9,200", "2,nine,200");
    assertThat(designs.table().size()).isOne();
    assertThat(designs.fault()).startsWith("evaluations.csv:4: expected a number for 'load'");
    assertThat(reread("evaluations.csv", ",", ";").fault()).contains(":1: ");
    assertThat(reread("evaluations.csv", "depth,alloy", "alloy,depth").fault())
        .contains(":1: expected 'depth'");
    assertThat(reread("evaluations.csv", "1,007,1,10,200,7,0,\n", "").fault())
        .contains("lacks designs");
  }

  @Test
  void aDamagedFrontIsRefused() {
    assertThatThrownBy(() -> reread("front.csv", ",10", ","))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("front.csv:2: expected a number for 'load'");
  }
}
