package org.pisa4j.internal.variators.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.protocol.BadInputException;

/** A folder for each design of a {@code once} simulator. Thread-safe. */
final class DesignFolders {
  private final Command command;
  private final @Nullable Path run;

  /** With no folder for the run, each design's is temporary. */
  DesignFolders(Command command, @Nullable Path run) {
    this.command = command;
    this.run = run == null ? null : run.toAbsolutePath();
  }

  /** Named after the design alone, so that threads, kills and clusters cannot change the name. */
  static String name(double[] design) {
    return "designs/" + Digest.of(design).name();
  }

  /**
   * A fresh copy of the template, whatever an earlier attempt left.
   *
   * @param name relative to the run's folder, or "" for a scratch folder
   */
  Path prepare(String name) {
    Path folder = run == null ? FileUtils.getTempDirectory().toPath() : run.resolve(name);
    try {
      if (run == null) {
        folder = Files.createTempDirectory("pisa4j-design");
      } else if (name.isEmpty()) {
        // Beside the others, where a cluster's nodes see it and ".." means the same.
        folder =
            Files.createTempDirectory(Files.createDirectories(run.resolve("designs")), ".probe");
      } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        PathUtils.delete(folder);
      }
      Files.createDirectories(folder);
      Path template = command.template();
      if (template != null) {
        Path source = command.home().resolve(template);
        if (run != null && Files.isSameFile(source, run)) {
          throw new BadInputException(
              command.file() + ": the template cannot also take the results");
        }
        copy(source, folder);
      }
      return folder;
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder, e);
    }
  }

  private void copy(Path from, Path to) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(from)) {
      for (Path entry : entries) {
        Path target = to.resolve(String.valueOf(entry.getFileName()));
        if (Files.isSymbolicLink(entry) && Files.exists(entry)) {
          // A link is how a template shares a large file, so it keeps pointing there.
          Files.createSymbolicLink(target, entry.toRealPath());
        } else if (Files.isDirectory(entry) && !holdsResults(entry)) {
          copy(entry, Files.createDirectory(target));
        } else if (Files.isRegularFile(entry)) {
          Files.copy(entry, target);
          target.toFile().setWritable(true);
        }
      }
    }
  }

  /** The run's folder may lie inside the template, and must not be copied into itself. */
  private boolean holdsResults(Path folder) throws IOException {
    return run != null && Files.isSameFile(folder, run);
  }

  /** Keeps the end of what the program printed beside its files, or removes a temporary folder. */
  void finish(Path folder, String name, @Nullable Reply reply) {
    if (name.isEmpty()) {
      FileUtils.deleteQuietly(folder.toFile());
    } else if (reply != null && Files.isDirectory(folder)) {
      keep(folder.resolve("pisa4j.stdout"), reply.out());
      keep(folder.resolve("pisa4j.stderr"), reply.err());
    }
  }

  private static void keep(Path file, String text) {
    try {
      if (!text.isEmpty()) {
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      Notices.warn("a design's output cannot be kept in its folder: " + IoFaults.reason(e));
    }
  }
}
