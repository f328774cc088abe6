package org.pisa4j.internal.monitor.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.BadInputException;

/**
 * A value in one of our JSON files. Whatever is missing or of another type is reported as damage.
 */
public final class JsonValue {
  private static final int FORMAT = 1;

  private final Path file;
  private final String name;
  private final JsonNode node;

  private JsonValue(Path file, String name, JsonNode node) {
    this.file = file;
    this.name = name;
    this.node = node;
  }

  /** A mapper takes longer to start than a short run, so only readers pay for one. */
  private static final class Reading {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  /** The file's top object, whose format is one that this release reads. */
  public static JsonValue read(Path file) {
    try {
      JsonValue top =
          new JsonValue(
              file, "the file", Reading.MAPPER.readTree(TextFiles.bytes(file, Limits.DATA_BYTES)));
      long format = top.get("format").whole();
      if (format != FORMAT) {
        throw new BadInputException(
            file + ": has format " + format + ", and this release reads only format " + FORMAT);
      }
      return top;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw BadInputException.at(file, line, "is damaged: expected JSON; nothing was changed");
    } catch (IOException e) {
      throw BadInputException.at(
          file, 1, "is damaged: expected JSON in UTF-8; nothing was changed");
    }
  }

  /** The top object of a file to be written, with its format. */
  public static Json newFile() {
    return new Json().put("format", FORMAT);
  }

  public boolean has(String key) {
    return node.hasNonNull(key);
  }

  public JsonValue get(String key) {
    return new JsonValue(file, "'" + key + "'", node.path(key));
  }

  public String text() {
    return require(node.isTextual(), "text").textValue();
  }

  public long whole() {
    return require(node.isIntegralNumber() && node.canConvertToLong(), "a whole number")
        .longValue();
  }

  public double number() {
    return require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number")
        .doubleValue();
  }

  public boolean flag() {
    return require(node.isBoolean(), "true or false").booleanValue();
  }

  public <T> List<T> list(Function<JsonValue, T> reader) {
    List<T> items = new ArrayList<>();
    for (JsonNode item : require(node.isArray(), "a list")) {
      try {
        items.add(reader.apply(new JsonValue(file, "an item of " + name, item)));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(file + ": is damaged: " + e.getMessage(), e);
      }
    }
    return items;
  }

  public double[] numbers(int count) {
    require(node.size() == count, count + " numbers");
    return list(JsonValue::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  public SortedMap<String, String> texts() {
    SortedMap<String, String> texts = new TreeMap<>();
    require(node.isObject(), "an object")
        .fieldNames()
        .forEachRemaining(key -> texts.put(key, get(key).text()));
    return texts;
  }

  private JsonNode require(boolean holds, String expected) {
    if (!holds) {
      throw new BadInputException(
          file + ": is damaged: " + name + " must be " + expected + "; nothing was changed");
    }
    return node;
  }
}
