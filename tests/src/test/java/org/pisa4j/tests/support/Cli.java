package org.pisa4j.tests.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.process.Jvm;

/** Runs the packaged command line in a process of its own, as a user would. */
public final class Cli {
  private static final Path BUILD =
      Tools.ROOT
          .resolve("pisa-monitor")
          .resolve(System.getProperty("quick") == null ? "target" : "target/quick");

  private Cli() {}

  /** The command that stands for {@code ./run}, followed by the arguments. */
  public static List<String> command(List<String> jvmOptions, String... arguments) {
    return java(
        Stream.concat(Stream.of("-XX:SharedArchiveFile=" + LoadedClasses.FILE), jvmOptions.stream())
            .toList(),
        arguments);
  }

  /** An archive like the launcher's, which shortens the start of the tests' many JVMs. */
  private static final class LoadedClasses {
    static final Path FILE = dump();

    /** Test JVMs that run side by side share it, so the first makes it while the others wait. */
    private static Path dump() {
      Path file = BUILD.resolve("test-classes.jsa");
      try (FileChannel lock =
          FileChannel.open(
              BUILD.resolve("test-classes.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        if (isStale(file)) {
          Path folder = Files.createTempDirectory(BUILD, "classes");
          Path draft = folder.resolve("classes.jsa");
          List<String> options =
              List.of("-Dpisa4j.preload=true", "-XX:ArchiveClassesAtExit=" + draft);
          try (Running running = Running.start(folder, java(options, folder.toString()))) {
            running.await().succeeded();
          }
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static boolean isStale(Path archive) {
      return FileUtils.listFiles(BUILD.toFile(), new String[] {"jar"}, true).stream()
          .anyMatch(jar -> jar.lastModified() > archive.toFile().lastModified());
    }
  }

  private static List<String> java(List<String> jvmOptions, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Jvm.executable(), "-XX:+UseSerialGC", "-Xlog:disable"));
    // Test runs are short, so the optimising compiler would only take a core from them.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(jvmOptions);
    command.add("-cp");
    command.add(BUILD + "/*" + File.pathSeparator + BUILD + "/lib/*");
    command.add("org.pisa4j.internal.monitor.cli.Main");
    command.addAll(List.of(arguments));
    return command;
  }

  public static Running start(Path folder, String... arguments) {
    return Running.start(folder, command(List.of(), arguments));
  }

  public static Running.Ended run(Path folder, String... arguments) {
    try (Running running = start(folder, arguments)) {
      return running.await();
    }
  }

  /** As {@link #run}, for a line whose arguments hold no blanks. */
  public static Running.Ended line(Path folder, String line) {
    return run(folder, line.split(" "));
  }
}
