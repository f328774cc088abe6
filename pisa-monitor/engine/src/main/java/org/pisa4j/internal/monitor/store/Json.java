package org.pisa4j.internal.monitor.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;

/**
 * A JSON object to be written. Its values are others like it, maps, lists, arrays of doubles and
 * plain values. No ObjectMapper is used: one takes longer to start than a short run takes.
 */
public final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  public Json put(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  /** A list of the converted items. */
  public <T> Json put(String key, Collection<T> items, Function<T, ?> convert) {
    return put(key, items.stream().map(convert).toList());
  }

  /** Indented, as the whole of a stored file. */
  public String forFile() {
    return text(true) + "\n";
  }

  /** On one line, and safe inside a page's script element. */
  public String forPage() {
    return text(false).replace("<", "\\u003c");
  }

  private String text(boolean stored) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      if (stored) {
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      write(out, fields, stored);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value, boolean stored)
      throws IOException {
    if (value instanceof Json object) {
      write(out, object.fields, stored);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(out, field.getValue(), stored);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item, stored);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(out, Arrays.stream(numbers).boxed().toList(), stored);
    } else if (value instanceof Double number) {
      out.writeNumber(stored ? Numbers.exact(number) : pageNumber(number));
    } else {
      out.writeObject(value);
    }
  }

  /** JSON has no word for NaN or infinity, but a browser reads 1e999 as the latter. */
  private static String pageNumber(double value) {
    if (Double.isFinite(value)) {
      return Numbers.plain(value);
    }
    return Double.isNaN(value) ? "null" : value > 0 ? "1e999" : "-1e999";
  }
}
