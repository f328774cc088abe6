package org.pisa4j.internal.monitor.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"sphere", "spea2-c", "NSGA-II (C)", "año 1"})
  void ordinaryLabelIsItsOwnFolder(String label) {
    assertThat(Labels.folder(label)).isEqualTo(label);
  }

  @Test
  void otherLabelsStayInsideTheStudyAndApart() {
    List<String> labels =
        List.of(
            "..",
            ".",
            "a/b",
            "a_b",
            "a\\b",
            "../up",
            "report.html",
            "NUL",
            ".work",
            "-rf",
            "<b>",
            "x".repeat(300),
            "x".repeat(301));
    assertThat(labels.stream().map(Labels::folder))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("\\w[\\w-]{2,59}"))
        .doesNotContain("NUL");
  }
}
