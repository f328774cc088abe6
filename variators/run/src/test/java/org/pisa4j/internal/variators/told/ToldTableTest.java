package org.pisa4j.internal.variators.told;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

class ToldTableTest {
  @Test
  void readsOptunasTrials(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trials.csv");
    Files.writeString(
        file,
        """
        number,values_f2,values_f1,params_x1,params_x2,state
        0,4,3,0.25,0.5,COMPLETE
        1,,,0.75,0.5,FAIL
        2,,,,,RUNNING
        """);
    Settings keys = Settings.NONE.with(ProblemProvider.VARIABLES.key(), "2", "");
    try (Problem problem = Problems.CATALOGUE.find("zdt1", "").create(keys)) {
      List<ToldRow> rows = ToldTable.read(file, problem);

      assertThat(rows).extracting(ToldRow::failed).containsExactly(false, true);
      assertThat(rows.get(0).design()).containsExactly(0.25, 0.5);
      assertThat(rows.get(0).answer()).containsExactly(3, 4);
    }
  }
}
