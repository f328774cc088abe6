package org.pisa4j.internal.variators.folders;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.programs.Reply;
import org.pisa4j.problem.Domain;
import org.pisa4j.protocol.BadInputException;

/** A folder for each design of a {@code once} simulator. Thread-safe. */
public final class DesignFolders {
  public static final String STDOUT = "pisa4j.stdout";
  public static final String STDERR = "pisa4j.stderr";
  private static final String ALL = "designs";

  /** Starts the name of a scratch folder, which may lie among the user's files. */
  private static final String SCRATCH = ".pisa4j-design";

  private final Command command;
  private final @Nullable Path run;

  /** With no folder for the run, each design's is temporary. */
  public DesignFolders(Command command, @Nullable Path run) {
    this.command = command;
    this.run = run == null ? null : run.toAbsolutePath();
  }

  /** Named after the design alone, so that threads, kills and clusters cannot change the name. */
  public static String name(List<Domain> domains, double[] design) {
    // A choice counts by its name, since an edit may give its index to another.
    double[] lasting = design.clone();
    for (int v = 0; v < lasting.length; v++) {
      List<String> choices = domains.get(v).choices();
      lasting[v] =
          choices.isEmpty()
              ? design[v]
              : (double) Digest.ofText(choices.get((int) design[v])).high();
    }
    return ALL + "/" + Digest.of(lasting).name();
  }

  /** Frees a folder's name. An earlier attempt's files may be days of work, so they stay. */
  public static void moveAside(Path folder) throws IOException {
    for (int n = 1; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); n++) {
      Path aside = folder.resolveSibling(folder.getFileName() + "." + n);
      if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(folder, aside);
      }
    }
  }

  /**
   * A fresh copy of the template.
   *
   * @param name relative to the run's folder, or "" for a scratch folder
   */
  public Path prepare(String name) {
    Path parent = parent();
    try {
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Path folder;
      if (run == null || name.isEmpty()) {
        folder = Files.createTempDirectory(parent, SCRATCH).toAbsolutePath();
      } else {
        folder = run.resolve(name);
        moveAside(folder);
        Files.createDirectory(folder);
      }
      Path template = command.template();
      if (template != null) {
        Path source = command.home().resolve(template).toRealPath();
        if (run != null && Files.isSameFile(source, run)) {
          throw new BadInputException(
              command.file() + ": the template cannot also take the results");
        }
        copy(source, source, folder);
      }
      return folder;
    } catch (IOException e) {
      throw IoFaults.cannotWrite(parent, e);
    }
  }

  private Path parent() {
    if (run != null) {
      return run.resolve(ALL);
    }
    // A cluster's nodes do not see our temporary folder.
    return command.isSrun() ? command.home() : FileUtils.getTempDirectory().toPath();
  }

  /** Times are kept, since make goes by them. */
  private void copy(Path template, Path from, Path to) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(from)) {
      for (Path entry : entries) {
        Path target = to.resolve(String.valueOf(entry.getFileName()));
        if (Files.isSymbolicLink(entry)) {
          copyLink(template, entry, target);
        } else if (Files.isDirectory(entry) && !isOurs(entry)) {
          copy(template, entry, Files.createDirectory(target));
          Files.setLastModifiedTime(target, Files.getLastModifiedTime(entry));
        } else if (Files.isRegularFile(entry)) {
          Files.copy(entry, target, StandardCopyOption.COPY_ATTRIBUTES);
          target.toFile().setWritable(true);
        }
      }
    }
  }

  /** A link within the template leads to the design's own copy. Any other shares a large file. */
  private void copyLink(Path template, Path link, Path target) throws IOException {
    Path destination = Links.destination(link);
    if (!isCopied(template, destination) && Files.exists(link)) {
      destination = link.toRealPath();
    }
    if (isCopied(template, destination)) {
      Files.createSymbolicLink(target, Links.text(link, destination));
    } else if (Files.exists(link)) {
      Files.createSymbolicLink(target, destination);
    }
  }

  private boolean isCopied(Path template, Path path) throws IOException {
    Path results = run == null ? null : run.toRealPath();
    return path.startsWith(template)
        && !(results != null && results.startsWith(template) && path.startsWith(results));
  }

  /** These may lie inside the template, and must not be copied into themselves. */
  private boolean isOurs(Path folder) throws IOException {
    return String.valueOf(folder.getFileName()).startsWith(SCRATCH)
        || (run != null && Files.isSameFile(folder, run));
  }

  /**
   * NFS remembers that a name was absent, though another machine may have written it since. Listing
   * a folder makes it ask again.
   */
  public static void lookAgain(Path folder, Stream<String> files) {
    files
        .map(name -> folder.resolve(name).toFile())
        .filter(file -> !file.exists())
        .forEach(
            file -> {
              File level = folder.toFile();
              for (Path part : folder.relativize(file.toPath())) {
                level.list();
                level = new File(level, part.toString());
              }
            });
  }

  /** Keeps the end of what the program printed beside its files. */
  public static void keepOutput(Path folder, Reply reply) {
    if (Files.isDirectory(folder)) {
      keep(folder.resolve(STDOUT), reply.out());
      keep(folder.resolve(STDERR), reply.err());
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
