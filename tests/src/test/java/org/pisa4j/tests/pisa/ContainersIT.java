package org.pisa4j.tests.pisa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.GenericContainer;

/**
 * Our C programs in a container, paired with our Java processes on the host through a bind mount.
 */
class ContainersIT extends InFolder {
  private static Engine engine;

  @BeforeAll
  static void startEngine() throws IOException {
    engine = Engine.withImage(CPrograms.get("variator"), CPrograms.get("selector"));
  }

  @AfterAll
  static void stopEngine() throws IOException {
    if (engine != null) {
      engine.close();
    }
  }

  @SuppressWarnings("deprecation")
  private GenericContainer<?> container(String... command) {
    GenericContainer<?> container =
        new GenericContainer<>(Engine.IMAGE)
            .withImagePullPolicy(image -> false)
            .withNetworkMode("none")
            .withFileSystemBind(here.path().toString(), "/run-folder", BindMode.READ_WRITE)
            .withWorkingDirectory("/run-folder")
            .withCommand(command);
    // Made on the host, the files stay writable for a user other than the container's.
    Stream.of("sta", "ini", "var", "sel", "arc", "gen", "ask")
        .filter(name -> !Files.exists(here.resolve("PISA_" + name)))
        .forEach(name -> here.write("PISA_" + name, "7"));
    container.start();
    return container;
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "wasf-ga", "nsga2"})
  void containedVariatorPairsWithOurSelectors(String selector) {
    here.cfg("PISA_", 20, 2);
    here.write("s.txt", "seed 1");
    here.write("v.txt", "seed 1 maxgen 30 extension 1");
    try (GenericContainer<?> variator = container("/variator", "v.txt", "PISA_", "0.001")) {
      here.run("selector " + selector + " s.txt PISA_ 0.01").succeeded();
      Running.until("the variator's last words", () -> variator.getLogs().contains("used 600"));
    }
    assertThat(here.lines("out.txt")).isBetween(5L, 20L);
  }

  @Test
  void containedSelectorPairsWithOurVariator() {
    here.cfg("PISA_", 20, 3);
    here.write("s.txt", "seed 1");
    here.write("v.txt", "maxgen 30");
    try (GenericContainer<?> selector = container("/selector", "s.txt", "PISA_", "0.001")) {
      here.run("variator v.txt PISA_ 0.01").succeeded();
      Running.until("the selector's end", () -> !selector.isRunning());
    }
    assertThat(here.lines("dtlz_output.txt")).isEqualTo(20);
  }

  @Test
  void containerThatIsStoppedMidRunIsReported() {
    here.cfg("PISA_", 20, 2);
    here.write("s.txt", "trace trace.csv");
    here.write("v.txt", "seed 1 maxgen 100000000 extension 0");
    try (GenericContainer<?> variator = container("/variator", "v.txt", "PISA_", "0.001");
        Running selector = here.start("selector sphere s.txt PISA_ 0.01 --timeout 3")) {
      Running.until("some generations", () -> here.lines("trace.csv") > 10);
      variator.stop();
      selector.await().failed(1, "gave up after 3 s of waiting for state 3 in PISA_sta");
    }
  }
}
