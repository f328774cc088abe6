package org.pisa4j.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * Files on their way to or from a worker, as a tar. Spark ships a folder only from a shared file
 * system, and a zip would lose which files are programs.
 */
final class TarFiles {
  private static final int OWNER_MAY_EXECUTE = 0100;
  private static final String NAMES = "UTF-8";

  /** A file or folder, and its name in the archive. */
  record Item(Path path, String name) {}

  private TarFiles() {}

  /** All that is wanted under a folder, links followed, named below a prefix. */
  static List<Item> contents(Path folder, String prefix, Predicate<Path> wanted)
      throws IOException {
    List<Item> items = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, wanted::test)) {
      for (Path entry : entries) {
        String name = prefix + entry.getFileName();
        if (Files.isRegularFile(entry)) {
          items.add(new Item(entry, name));
        } else if (Files.isDirectory(entry) && !leadsBack(entry, folder)) {
          items.add(new Item(entry, name + "/"));
          items.addAll(contents(entry, name + "/", wanted));
        }
      }
    }
    return items;
  }

  private static boolean leadsBack(Path entry, Path folder) throws IOException {
    return folder.toRealPath().startsWith(entry.toRealPath());
  }

  static long size(List<Item> items) {
    return items.stream().mapToLong(item -> item.path().toFile().length()).sum();
  }

  static void pack(List<Item> items, OutputStream out) throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out, NAMES)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Item item : items) {
        TarArchiveEntry entry = new TarArchiveEntry(item.name());
        if (!entry.isDirectory()) {
          entry.setSize(Files.size(item.path()));
          entry.setMode(
              entry.getMode() | (Files.isExecutable(item.path()) ? OWNER_MAY_EXECUTE : 0));
        }
        tar.putArchiveEntry(entry);
        if (!entry.isDirectory()) {
          Files.copy(item.path(), tar);
        }
        tar.closeArchiveEntry();
      }
    }
  }

  static void unpack(InputStream in, Path folder) throws IOException {
    Path root = Files.createDirectories(folder).toRealPath();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(in, NAMES)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        // This refuses a name that leads out of the folder.
        Path target = entry.resolveIn(root);
        Files.createDirectories(entry.isDirectory() ? target : target.resolveSibling(""));
        if (!entry.isDirectory()) {
          Files.copy(tar, target, StandardCopyOption.REPLACE_EXISTING);
          target.toFile().setExecutable((entry.getMode() & OWNER_MAY_EXECUTE) != 0);
        }
      }
    }
  }
}
