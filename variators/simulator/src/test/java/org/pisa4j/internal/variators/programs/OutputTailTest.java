package org.pisa4j.internal.variators.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputTailTest {
  @Test
  void linesAreTheSameWhereverReadsCutThem() {
    byte[] bytes = "a\nb\r\nc\r\r\n\ndé\re\n".getBytes(UTF_8);
    for (int size = 1; size <= bytes.length; size++) {
      OutputTail printed = new OutputTail(100);
      List<String> lines = new ArrayList<>();
      for (int from = 0; from < bytes.length; from += size) {
        byte[] chunk = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + size));
        printed.add(chunk, chunk.length);
        for (String line = printed.takeLine(); line != null; line = printed.takeLine()) {
          lines.add(line);
        }
      }
      assertThat(lines).containsExactly("a", "b", "c", "", "dé", "e");
    }
  }
}
