package org.pisa4j.internal.parameters;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/**
 * The selectors or problems on the class path, ours and users'. They are loaded one by one, so a
 * process pays only for those before the one it wants. Thread-safe.
 *
 * @param <T> the kind of provider
 */
public abstract class Catalogue<T> {
  private static final int MOST_BROKEN = 100;

  private final String kind;
  private final Iterator<T> unread;
  private final List<T> loaded = new ArrayList<>();
  private int broken;

  protected Catalogue(Class<T> type, String kind) {
    this.kind = kind;
    this.unread = ServiceLoader.load(type).iterator();
  }

  protected abstract String nameOf(T provider);

  public final synchronized List<T> all() {
    boolean more = true;
    while (more) {
      more = loadNext();
    }
    return List.copyOf(loaded);
  }

  /** The provider of that name in any letter case, or null. */
  public final synchronized @Nullable T lookUp(String name) {
    for (int i = 0; i < loaded.size() || loadNext(); i++) {
      if (nameOf(loaded.get(i)).equalsIgnoreCase(name)) {
        return loaded.get(i);
      }
    }
    return null;
  }

  /**
   * The provider of that name.
   *
   * @param origin where the name stands, for the message; may be empty
   */
  public final T find(String name, String origin) {
    T provider = lookUp(name);
    if (provider == null) {
      throw new BadInputException(
          (origin.isEmpty() ? "" : origin + ": ") + Spelling.unknown(kind, name, names()));
    }
    return provider;
  }

  public final List<String> names() {
    return all().stream().map(this::nameOf).toList();
  }

  private boolean loadNext() {
    while (broken < MOST_BROKEN) {
      try {
        return unread.hasNext() && loaded.add(unread.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        broken++;
        Notices.warn("a " + kind + " on the class path cannot be loaded: " + e.getMessage());
      }
    }
    return false;
  }
}
