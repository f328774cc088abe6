package org.pisa4j.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.protocol.Config;

/** A test's folder, with short ways to its files. */
public record Place(Path path) {
  public Path resolve(String name) {
    return path.resolve(name);
  }

  public Path write(String name, String text) {
    try {
      Files.createDirectories(resolve(name).getParent());
      return Files.writeString(resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** 0 for a file that is absent. */
  public long lines(String name) {
    return Files.exists(resolve(name)) ? read(name).lines().count() : 0;
  }

  public void cfg(String base, int population, int dim) {
    write(base + "cfg", ConfigFile.format(new Config(population, population, population, dim)));
  }

  /** In this JVM where that makes no difference, and else in a process of its own. */
  public Running.Ended run(String line) {
    List<String> words = List.of(line.split(" "));
    return ThisJvm.canRun(words) ? ThisJvm.in(path, words) : Cli.line(path, line);
  }

  public Running start(String line) {
    return Cli.start(path, line.split(" "));
  }

  /** Another program, with arguments that hold no blanks. */
  public Running start(Path program, String arguments) {
    return Running.start(
        path,
        Stream.concat(Stream.of(program.toString()), Stream.of(arguments.split(" "))).toList());
  }

  /** A digest of each file below a folder, by its name, but for hidden ones and some others. */
  public Map<String, String> contents(String folder, String... except) {
    Path top = resolve(folder);
    Map<String, String> digests = new TreeMap<>();
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = top.relativize(file).toString();
        if (!name.startsWith(".") && !List.of(except).contains(file.getFileName().toString())) {
          digests.put(name, Digest.ofFile(file).name());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(digests).isNotEmpty();
    return digests;
  }
}
