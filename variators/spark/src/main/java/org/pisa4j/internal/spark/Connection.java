package org.pisa4j.internal.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.spark.TarFiles.Item;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** The one context that Spark allows a JVM, shared by the runs that are under way. Thread-safe. */
final class Connection {
  private static @Nullable Connection open;

  private final String master;
  private final JavaSparkContext context;
  private final Path archives;
  private final Set<String> ended = new HashSet<>();
  private int runs;

  private Connection(String master, JavaSparkContext context) {
    this.master = master;
    this.context = context;
    this.archives = Path.of(SparkFiles.getRootDirectory(), "pisa4j-archives");
  }

  /** Each call needs a {@link #leave}. */
  static synchronized Connection join(String master, String name) {
    Connection connection = open;
    if (connection == null) {
      connection = new Connection(master, Contexts.start(master, name));
      open = connection;
    } else if (!connection.master.equals(master)) {
      throw new BadInputException(
          "one JVM cannot use the Spark masters "
              + Spelling.quote(connection.master)
              + " and "
              + Spelling.quote(master)
              + " at once; leave out --in-process, or use --jobs 1");
    }
    connection.runs++;
    return connection;
  }

  JavaSparkContext context() {
    return context;
  }

  void ship(ProblemBundle bundle, List<Item> items) {
    Folders.create(archives);
    Path archive = archives.resolve(bundle.archive());
    try {
      TarFiles.pack(items, new BufferedOutputStream(Files.newOutputStream(archive)));
    } catch (IOException e) {
      throw IoFaults.cannotWrite(archive, e);
    }
    context.addFile(archive.toUri().toString());
  }

  /** The ids of the runs that have left. */
  Set<String> ended() {
    synchronized (ended) {
      return Set.copyOf(ended);
    }
  }

  void leave(ProblemBundle bundle) {
    WorkerProblem.close(bundle.id());
    synchronized (ended) {
      ended.add(bundle.id());
    }
    synchronized (Connection.class) {
      if (--runs == 0) {
        open = null;
        context.close();
        FileUtils.deleteQuietly(archives.toFile());
      } else {
        empty(archives.resolve(bundle.archive()));
        empty(archives.resolveSibling(bundle.archive()));
      }
    }
  }

  /** It cannot be removed, since each new executor fetches every file that was ever added. */
  private static void empty(Path archive) {
    try {
      Files.write(archive, new byte[0]);
    } catch (IOException onlyRoomIsLost) {
      // Spark removes it when the context ends.
    }
  }
}
