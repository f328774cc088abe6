package org.pisa4j.internal.spark;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.spark.TarFiles.Item;
import org.pisa4j.internal.variators.folders.Links;
import org.pisa4j.protocol.BadInputException;

/**
 * What is shipped for a problem file: its folder, and what the links there lead to. Each file keeps
 * its whole path below {@link #TOP}, so that a link can stay a link.
 */
final class ProblemFolder {
  static final String TOP = "files/";

  private static final long LARGEST_BYTES = 1L << 30;

  private final Path home;
  private final Set<Path> left;
  private final boolean shipsLinked;
  private final Set<Path> seen = new HashSet<>();
  private final List<Item> items = new ArrayList<>();
  private final List<String> unshipped = new ArrayList<>();
  private long bytes;

  private ProblemFolder(Path home, Set<Path> left, boolean shipsLinked) {
    this.home = home;
    this.left = left;
    this.shipsLinked = shipsLinked;
  }

  /**
   * Lists the files, and refuses too many.
   *
   * @param journal lies in the run's folder, which is not shipped
   */
  static ProblemFolder of(Path file, @Nullable Path journal) {
    Path typed = file.toAbsolutePath().resolveSibling("");
    try {
      Path home = typed.toRealPath();
      Set<Path> left = new HashSet<>(List.of(home.resolve(".git"), home.resolve(".work")));
      if (journal != null) {
        // Reading the journal or the folder's lock would also release them.
        Path run = journal.toAbsolutePath().resolveSibling("").toRealPath();
        Stream.of("", "designs", ".lock").map(run::resolve).forEach(left::add);
        left.add(run.resolve(journal.getFileName()));
      }
      for (boolean shipsLinked : List.of(true, false)) {
        ProblemFolder folder = new ProblemFolder(home, left, shipsLinked);
        folder.addEntries(home);
        if (folder.bytes <= LARGEST_BYTES) {
          return folder;
        }
      }
    } catch (IOException e) {
      throw IoFaults.cannotRead(typed, e);
    }
    throw new BadInputException(
        typed
            + ": holds more than the 1 GB that can be shipped to the workers; give "
            + file.getFileName()
            + " a folder of its own, and link to large files that the workers have too");
  }

  /** The name in the archive of a file in the folder. */
  String name(String file) {
    return name(home.resolve(file));
  }

  private static String name(Path real) {
    return TOP + FilenameUtils.separatorsToUnix(real.subpath(0, real.getNameCount()).toString());
  }

  List<Item> items() {
    return items;
  }

  /** What links lead to, if that is too much to ship. The workers must have it. */
  List<String> unshipped() {
    return unshipped;
  }

  private void addEntries(Path folder) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        add(entry);
      }
    }
  }

  private void add(Path path) throws IOException {
    if (bytes > LARGEST_BYTES || left.contains(path) || !seen.add(path)) {
      return;
    }
    if (Files.isSymbolicLink(path)) {
      addLink(path, Links.destination(path));
    } else if (Files.isRegularFile(path)) {
      items.add(new Item(path, name(path), ""));
      bytes += Files.size(path);
    } else if (Files.isDirectory(path) && !home.startsWith(path) && !holdsResults(path)) {
      items.add(new Item(path, name(path), ""));
      addEntries(path);
    }
  }

  private void addLink(Path link, Path destination) throws IOException {
    boolean present = Files.exists(destination, LinkOption.NOFOLLOW_LINKS);
    boolean device = Files.exists(link) && !Files.isRegularFile(link) && !Files.isDirectory(link);
    if (destination.startsWith(home) || (shipsLinked && present && !device)) {
      items.add(new Item(link, name(link), Links.text(link, destination).toString()));
      add(destination);
    } else if (present) {
      items.add(new Item(link, name(link), destination.toString()));
      unshipped.add(destination.toString());
    }
  }

  /** Another run's or a study's folder, which may be in use. */
  private static boolean holdsResults(Path folder) {
    boolean run =
        Files.exists(folder.resolve("evaluations.csv"))
            || String.valueOf(folder.getFileName()).startsWith("run-");
    return (run && Files.exists(folder.resolve("journal")))
        || (Files.exists(folder.resolve("study.json")) && Files.exists(folder.resolve(".work")));
  }
}
