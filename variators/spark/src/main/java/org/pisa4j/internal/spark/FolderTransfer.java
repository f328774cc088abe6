package org.pisa4j.internal.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.spark.SparkEnv;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.BlockResult;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.storage.TaskResultBlockId;
import org.pisa4j.internal.spark.TarFiles.Item;
import scala.Option;
import scala.reflect.ClassTag;

/**
 * A design's folder on its way to the driver, as an archive of any size. Neither side holds more
 * than a part of it in memory: the others wait on the worker's disk, as Spark's large results do.
 *
 * @param parts the ids of the blocks that hold the start of the archive
 * @param rest its end
 */
@SuppressWarnings("ArrayRecordComponent")
record FolderTransfer(List<Long> parts, byte[] rest) implements Serializable {
  static final FolderTransfer NONE = new FolderTransfer(List.of(), new byte[0]);

  private static final int PART_BYTES = 4 << 20;

  /**
   * On a worker.
   *
   * @param shipped stands for the driver's root, so a link into it is made to lead home
   */
  static FolderTransfer send(Path folder, Path shipped) throws IOException {
    List<Item> items = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.skip(1).toList()) {
        String name = FilenameUtils.separatorsToUnix(folder.relativize(path).toString());
        if (Files.isSymbolicLink(path)) {
          Path link = Files.readSymbolicLink(path);
          String text = link.startsWith(shipped) ? "/" + shipped.relativize(link) : link.toString();
          items.add(new Item(path, name, text));
        } else if (Files.isRegularFile(path) || Files.isDirectory(path)) {
          items.add(new Item(path, name, ""));
        }
      }
    }
    Sender sender = new Sender();
    TarFiles.pack(items, sender);
    return new FolderTransfer(sender.parts, sender.rest.toByteArray());
  }

  /** On the driver. */
  void receive(Path folder) throws IOException {
    try {
      TarFiles.unpack(new Receiver(parts.iterator(), rest), folder);
    } finally {
      parts.forEach(part -> blocks().master().removeBlock(block(part)));
    }
  }

  private static BlockManager blocks() {
    return SparkEnv.get().blockManager();
  }

  private static BlockId block(long part) {
    return new TaskResultBlockId(part);
  }

  /** The worker that had a part is gone. */
  static final class LostException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private static final class Sender extends OutputStream {
    final List<Long> parts = new ArrayList<>();
    final ByteArrayOutputStream rest = new ByteArrayOutputStream();

    @Override
    public void write(int value) {
      rest.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      rest.write(bytes, from, length);
      if (rest.size() >= PART_BYTES) {
        // Spark's own ids count up from 0, so a random one is none of them.
        long part = UUID.randomUUID().getLeastSignificantBits() & Long.MAX_VALUE;
        blocks()
            .putSingle(
                block(part), rest.toByteArray(), StorageLevel.DISK_ONLY(), true, ClassTag.Any());
        parts.add(part);
        rest.reset();
      }
    }
  }

  private static final class Receiver extends InputStream {
    private final Iterator<Long> parts;
    private final InputStream rest;
    private InputStream current = InputStream.nullInputStream();

    Receiver(Iterator<Long> parts, byte[] rest) {
      this.parts = parts;
      this.rest = new ByteArrayInputStream(rest);
    }

    private InputStream source() throws IOException {
      if (current.available() == 0 && parts.hasNext()) {
        Option<BlockResult> part = blocks().get(block(parts.next()), ClassTag.Any());
        if (part.isEmpty()) {
          throw new LostException();
        }
        // A block stays locked until its values are read to the end.
        current = new ByteArrayInputStream((byte[]) part.get().data().toList().head());
      }
      return current.available() == 0 ? rest : current;
    }

    @Override
    public int read() throws IOException {
      return source().read();
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      return source().read(bytes, from, length);
    }
  }
}
