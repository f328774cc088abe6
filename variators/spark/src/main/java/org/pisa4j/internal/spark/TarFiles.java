package org.pisa4j.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.io.IOUtils;

/**
 * Files on their way to or from a worker, as a tar. Spark ships a folder only from a shared file
 * system, and a zip would lose links and which files are programs.
 */
final class TarFiles {
  private static final int OWNER_MAY_EXECUTE = 0100;
  private static final String NAMES = "UTF-8";

  /**
   * A file, folder or link, and its name in the archive.
   *
   * @param link what it names once unpacked, or "" if it is no link
   */
  record Item(Path path, String name, String link) {}

  private TarFiles() {}

  static void pack(List<Item> items, OutputStream out) throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out, NAMES)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
      for (Item item : items) {
        TarArchiveEntry entry = entry(item);
        tar.putArchiveEntry(entry);
        if (entry.getSize() > 0) {
          try (InputStream in = Files.newInputStream(item.path())) {
            // A log may grow meanwhile.
            IOUtils.copyLarge(in, tar, 0, entry.getSize());
          }
        }
        tar.closeArchiveEntry();
      }
    }
  }

  private static TarArchiveEntry entry(Item item) throws IOException {
    if (!item.link().isEmpty()) {
      TarArchiveEntry entry = new TarArchiveEntry(item.name(), TarConstants.LF_SYMLINK);
      entry.setLinkName(item.link());
      return entry;
    }
    BasicFileAttributes file = Files.readAttributes(item.path(), BasicFileAttributes.class);
    TarArchiveEntry entry = new TarArchiveEntry(item.name() + (file.isDirectory() ? "/" : ""));
    entry.setLastModifiedTime(file.lastModifiedTime());
    if (!file.isDirectory()) {
      entry.setSize(file.size());
      entry.setMode(entry.getMode() | (Files.isExecutable(item.path()) ? OWNER_MAY_EXECUTE : 0));
    }
    return entry;
  }

  /** Links are made last, so that nothing is written through one. */
  static void unpack(InputStream in, Path folder) throws IOException {
    Path root = Files.createDirectories(folder).toRealPath();
    Map<Path, String> links = new HashMap<>();
    Map<Path, FileTime> times = new HashMap<>();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(in, NAMES)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        // This refuses a name that leads out of the folder.
        Path target = entry.resolveIn(root);
        Files.createDirectories(entry.isDirectory() ? target : target.resolveSibling(""));
        if (entry.isSymbolicLink()) {
          links.put(target, entry.getLinkName());
          continue;
        }
        if (!entry.isDirectory()) {
          Files.copy(tar, target, StandardCopyOption.REPLACE_EXISTING);
          target.toFile().setExecutable((entry.getMode() & OWNER_MAY_EXECUTE) != 0);
        }
        times.put(target, entry.getLastModifiedTime());
      }
    }
    for (Map.Entry<Path, String> link : links.entrySet()) {
      if (!Files.exists(link.getKey(), LinkOption.NOFOLLOW_LINKS)) {
        Files.createSymbolicLink(link.getKey(), Path.of(link.getValue()));
      }
    }
    for (Map.Entry<Path, FileTime> time : times.entrySet()) {
      Files.setLastModifiedTime(time.getKey(), time.getValue());
    }
  }
}
