package org.pisa4j.tests.support;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What tests need from outside the project. A test that lacks one skips, saying why. */
public final class Tools {
  /** The top of the source tree. */
  public static final Path ROOT = Path.of(System.getProperty("pisa4j.root", ".")).toAbsolutePath();

  private Tools() {}

  /** A program on the PATH. CI installs all of these, so there a missing one is a failure. */
  public static Path program(String name) {
    return find(name).orElseGet(() -> missing(name));
  }

  public static Optional<Path> find(String name) {
    for (String folder : System.getenv("PATH").split(File.pathSeparator)) {
      Path candidate = Path.of(folder, name);
      if (Files.isExecutable(candidate) && !Files.isDirectory(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  public static <T> T missing(String what) {
    if ("true".equals(System.getenv("PISA4J_REQUIRE_TOOLS"))) {
      throw new AssertionError(what + " is not installed");
    }
    return abort(what + " is not installed");
  }

  /** One of ETH's programs or moocore's, at {@code $PISA_PEERS/NAME/NAME}. */
  public static Path peer(String name) {
    String peers = System.getenv("PISA_PEERS");
    assumeTrue(peers != null, "PISA_PEERS is not set");
    Path program = Path.of(peers, name, name);
    assumeTrue(Files.isExecutable(program), program + " is absent");
    return program;
  }

  /** A sample from outside the project, which may not be copied into it. */
  public static Path sample(String relative) {
    Path file = ROOT.resolveSibling("shared").resolve(relative);
    assumeTrue(Files.exists(file), "the outside sample " + relative + " is absent");
    return file;
  }
}
