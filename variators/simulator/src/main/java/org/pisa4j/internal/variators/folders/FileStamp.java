package org.pisa4j.internal.variators.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** What changes when a file is written or replaced. Links are followed. */
public record FileStamp(long size, FileTime modified, @Nullable Object key) {
  static final FileStamp ABSENT = new FileStamp(-1, FileTime.fromMillis(0), null);

  /** The coarsest clock of a file system, FAT's. */
  private static final long TICK_MILLIS = 2000;

  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(now.size(), now.lastModifiedTime(), now.fileKey());
    } catch (IOException e) {
      return ABSENT;
    }
  }

  /** Whether the file could be written again and keep this stamp. */
  public boolean isRecent() {
    return Math.abs(System.currentTimeMillis() - modified.toMillis()) < TICK_MILLIS;
  }
}
