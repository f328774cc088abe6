package org.pisa4j.internal.monitor.report;

import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.parameters.NamedChoice;

/** A public record as a page's scripts get it: each component under its own name. */
final class RecordData {
  private RecordData() {}

  static Json of(Record record) {
    Json json = new Json();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        json.put(component.getName(), value(component.getAccessor().invoke(record)));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(component + " cannot be read", e);
      }
    }
    return json;
  }

  /** Records within it become objects too, and an enum's constant its word. */
  static @Nullable Object value(@Nullable Object value) {
    if (value instanceof Record record) {
      return of(record);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(RecordData::value).toList();
    }
    if (value instanceof NamedChoice choice) {
      return choice.key();
    }
    return value instanceof Enum<?> constant ? DesignData.word(constant) : value;
  }
}
