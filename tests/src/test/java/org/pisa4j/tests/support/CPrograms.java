package org.pisa4j.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.io.Folders;

/**
 * Our own C programs, compiled once. They are static, so that they also run in an empty container.
 */
public final class CPrograms {
  private static final Map<String, Path> BUILT = new HashMap<>();

  private CPrograms() {}

  /** One of tests/src/test/c, without its ending. */
  public static synchronized Path get(String name) {
    return BUILT.computeIfAbsent(name, CPrograms::compile);
  }

  private static Path compile(String name) {
    Path folder = Tools.ROOT.resolve("tests/target/c/" + ProcessHandle.current().pid());
    Folders.create(folder.resolve(name).getParent());
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.program("cc").toString(), "-O2", "-std=c99", "-Wall", "-Wextra", "-Werror"));
    command.addAll(System.getProperty("os.name").equals("Linux") ? List.of("-static") : List.of());
    command.addAll(
        List.of("-o", name, Tools.ROOT.resolve("tests/src/test/c/" + name + ".c").toString()));
    try (Running compiler = Running.start(folder, command)) {
      compiler.await().succeeded();
    }
    return folder.resolve(name);
  }
}
