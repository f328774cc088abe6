package org.pisa4j.internal.selectors.base;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The CSV file of the {@code trace} key. It is made at the first row, so each run starts it anew.
 */
public final class Trace implements AutoCloseable {
  public static final Parameter<Path> KEY =
      Parameter.file("trace", "CSV file that gets the controller values of each generation");

  private final @Nullable Path file;
  private @Nullable Writer out;
  private final List<String> columns = new ArrayList<>();
  private long generation;

  Trace(Settings settings) {
    file = settings.find(KEY).orElse(null);
  }

  /** Whether rows go anywhere, and so are worth computing. */
  public boolean isOn() {
    return file != null;
  }

  /** Adds columns after {@code generation} and {@code evaluations}, before the first row. */
  public void columns(List<String> names) {
    columns.addAll(names);
  }

  /** Adds the columns "a1", "b1", "a2", "b2" and so on, up to a count. */
  public void numberedColumns(int count, String... stems) {
    for (int i = 1; i <= count; i++) {
      for (String stem : stems) {
        columns.add(stem + i);
      }
    }
  }

  /** Adds a generation, with one value for each column. */
  public void row(long evaluations, double... values) {
    if (file == null) {
      return;
    }
    StringBuilder line = new StringBuilder().append(generation++).append(',').append(evaluations);
    for (double value : values) {
      line.append(',').append(Numbers.plain(value));
    }
    try {
      if (out == null) {
        out = Files.newBufferedWriter(file, StandardCharsets.UTF_8);
        out.write("generation,evaluations," + String.join(",", columns) + "\n");
      }
      out.append(line).append('\n');
      // Users watch the file during slow runs, and those may be killed.
      out.flush();
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file, e);
    }
  }

  @Override
  public void close() {
    if (file != null && out != null) {
      try {
        out.close();
      } catch (IOException e) {
        throw IoFaults.cannotWrite(file, e);
      }
    }
  }
}
