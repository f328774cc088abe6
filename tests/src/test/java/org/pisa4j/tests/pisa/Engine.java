package org.pisa4j.tests.pisa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;
import org.testcontainers.utility.TestcontainersConfiguration;

/**
 * The user's Docker engine, or else a podman service of our own, with an image that is built here.
 */
final class Engine implements AutoCloseable {
  static final String IMAGE = "localhost/pisa4j-partners:test";

  /** Short, since a socket's path may have only about 100 characters. */
  private final Place place = new Place(Files.createTempDirectory("pisa4j"));

  private Running podman;
  private Map<String, String> environment = Map.of();

  private Engine() throws IOException {}

  static Engine withImage(Path... programs) throws IOException {
    Engine engine = new Engine();
    try {
      if (!engine.hasDocker()) {
        engine.startPodman();
      }
      engine.importImage(programs);
      return engine;
    } catch (RuntimeException | AssertionError e) {
      engine.close();
      throw e;
    }
  }

  private boolean hasDocker() {
    return Tools.find("docker")
        .filter(
            docker -> {
              try (Running info = place.start(docker, "info")) {
                return info.await().status() == 0;
              }
            })
        .isPresent();
  }

  private void startPodman() {
    Path program = Tools.program("podman");
    Tools.program("runc");
    Path settings =
        place.write(
            "containers.conf",
            """
        [containers]
        default_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]
        [engine]
        runtime = "runc"
        cgroup_manager = "cgroupfs"
        events_logger = "file"
        tmp_dir = "%1$s/tmp"
        image_copy_tmp_dir = "%1$s"
        [network]
        network_config_dir = "%1$s/network"
        """
                .formatted(place.path()));
    Path storage =
        place.write(
            "storage.conf",
            "[storage]\ndriver = \"vfs\"\ngraphroot = \"%1$s/graph\"\nrunroot = \"%1$s/run\"\n"
                .formatted(place.path()));
    String address = "unix://" + place.resolve("p.sock");
    environment =
        Map.of(
            "CONTAINERS_CONF", settings.toString(), "CONTAINERS_STORAGE_CONF", storage.toString());
    podman =
        Running.start(
            place.path(),
            List.of(program.toString(), "system", "service", "--time=300", address),
            environment);
    Running.until(
        "podman's socket",
        () -> Files.exists(place.resolve("p.sock")) || !podman.process().isAlive());
    assertThat(podman.process().isAlive()).as(podman.err()).isTrue();
    TestcontainersConfiguration.getInstance()
        .getUserProperties()
        .setProperty("docker.host", address);
  }

  private void importImage(Path... programs) {
    List<String> tar = new ArrayList<>(List.of("tar", "cf", place.resolve("image.tar").toString()));
    Stream.of(programs).forEach(program -> tar.add(program.getFileName().toString()));
    try (Running packing = Running.start(programs[0].getParent(), tar)) {
      packing.await().succeeded();
    }
    Path client = Tools.program(podman == null ? "docker" : "podman");
    try (Running loading =
        Running.start(
            place.path(), List.of(client.toString(), "import", "image.tar", IMAGE), environment)) {
      loading.await().succeeded();
    }
  }

  @Override
  public void close() {
    if (podman != null) {
      podman.close();
    }
    FileUtils.deleteQuietly(place.path().toFile());
  }
}
