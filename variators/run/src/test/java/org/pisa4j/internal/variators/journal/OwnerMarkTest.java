package org.pisa4j.internal.variators.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.process.Host;

/** As on a file system whose locks do not reach the other run. */
class OwnerMarkTest {
  @TempDir Path folder;

  @Test
  void aMarkHasOneHolderAtATime() {
    try (OwnerMark second = new OwnerMark(folder.resolve("journal"))) {
      try (OwnerMark first = new OwnerMark(folder.resolve("journal"))) {
        assertThat(first.take()).isTrue();
        assertThat(second.take()).isFalse();
      }
      assertThat(second.take()).isTrue();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDeadProcessLosesItsMarkAtOnceButAnotherMachineIsWatched() throws IOException {
    try (OwnerMark mark = new OwnerMark(folder.resolve("journal"))) {
      Path file = Files.writeString(folder.resolve(".journal.owner"), "elsewhere 7 1 1");
      assertThat(mark.take()).isFalse();
      assertThat(mark.isInDoubt()).isTrue();
      Files.writeString(file, "elsewhere 7 1 2");
      assertThat(mark.take()).isFalse();
      assertThat(mark.isInDoubt()).isFalse();
      Files.writeString(file, Host.NAME + " " + ProcessHandle.current().pid() + " 1 2");
      assertThat(mark.take()).isTrue();
    }
  }

  @Test
  void aJournalNeverWritesOverWhatAnotherRunHasAdded() throws IOException {
    Path file = folder.resolve("journal");
    try (Journal journal = Journal.open(file)) {
      journal.adopt(List.of("variable x real 0 to 1"));
      Files.write(file, RecordLine.encode(List.of("tables", "theirs")), StandardOpenOption.APPEND);
      assertThatThrownBy(() -> journal.noteTables("ours"))
          .hasMessageContaining("written by another run");
    }
    assertThat(file).content().endsWith("theirs\n");
  }
}
