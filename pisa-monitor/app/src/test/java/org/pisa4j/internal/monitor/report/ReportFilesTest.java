package org.pisa4j.internal.monitor.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.variators.traits.Profile;
import org.pisa4j.internal.variators.traits.Profile.Column;
import org.pisa4j.protocol.RunException;

class ReportFilesTest {
  private static final ObjectMapper READER = new ObjectMapper();

  @TempDir Path folder;

  @Property(seed = "1", tries = 300)
  void anyTextAndNumberReadBackAndCannotEndTheScript(@ForAll String text, @ForAll double number)
      throws IOException {
    String label = text + "</script><!--";
    String json = new Json().put("label", label).put("number", number).forPage();
    JsonNode read = READER.readTree(json);
    assertThat(json).doesNotContain("<");
    assertThat(read.get("label").asText()).isEqualTo(label);
    assertThat(read.get("number").asDouble()).isEqualTo(number);
  }

  @Test
  void profileBecomesCsvWithUnitsAndGaps() throws IOException {
    Column x = new Column("x", "m", new double[] {0, 0.5});
    Column melt = new Column("=melt", "", new double[] {Double.NaN, 180});
    Column y = new Column("y", "m", new double[] {1, 2});
    Column heat = new Column("T", "°C", new double[] {10, 11, 20, 21});
    Profile profile =
        new Profile(
            "Screw",
            "",
            List.of(new Profile.Curves("along", x, List.of(melt), List.of())),
            List.of(new Profile.Field("across", x, y, heat, List.of())));
    Path made = folder.resolve("new/profile");
    ProfileReport.write(made, profile);

    assertThat(Files.readString(made.resolve("along.csv")))
        .isEqualTo("x (m),'=melt\n0,\n0.5,180\n");
    assertThat(Files.readString(made.resolve("across.csv")))
        .isEqualTo("x (m),y (m),T (°C)\n0,1,10\n0.5,1,11\n0,2,20\n0.5,2,21\n");
    assertThatThrownBy(() -> ProfileReport.write(made.resolve("profile.html"), profile))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("a file is in the way");
  }
}
