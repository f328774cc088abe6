package org.pisa4j.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.parameters.Selectors;

/** A test in a fresh folder, whose name has a blank as users' often do. */
public abstract class InFolder {
  protected Place here;

  @BeforeEach
  final void enterFolder(@TempDir Path folder) throws IOException {
    here = new Place(Files.createDirectory(folder.resolve("My Runs")));
  }

  protected static List<String> everySelector() {
    return Selectors.CATALOGUE.names();
  }

  /** Waits for all of them to end well, and ends them otherwise. Returns how the first ended. */
  protected static Running.Ended allSucceed(Running... processes) {
    try {
      Running.until(
          "all to end, or one to fail",
          () ->
              Stream.of(processes).noneMatch(one -> one.process().isAlive())
                  || Stream.of(processes)
                      .anyMatch(one -> !one.process().isAlive() && one.process().exitValue() != 0));
      Stream.of(processes)
          .filter(one -> !one.process().isAlive())
          .forEach(one -> one.await().succeeded());
      return processes[0].await();
    } finally {
      Stream.of(processes).forEach(Running::close);
    }
  }

  /**
   * Asserts that the processes end within five seconds. A zombie that nobody has reaped yet has
   * ended.
   */
  protected static void allEnd(List<ProcessHandle> processes) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
    Predicate<ProcessHandle> running =
        process -> process.isAlive() && process.info().command().isPresent();
    Running.until(
        "the processes to end",
        () -> processes.stream().noneMatch(running) || System.nanoTime() > deadline);
    assertThat(processes).noneMatch(running);
  }
}
