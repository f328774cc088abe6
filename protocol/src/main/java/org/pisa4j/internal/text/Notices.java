package org.pisa4j.internal.text;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Warnings on standard error. Each is said once in a {@link Scope}. */
public final class Notices {
  /** A monitor passes on the lines of its children that start with this. */
  public static final String PREFIX = "warning: ";

  private static final int MOST_REMEMBERED = 1000;

  /** A command's, however many runs it makes. */
  private static final Scope OF_THE_PROCESS = new Scope();

  private static final InheritableThreadLocal<@Nullable Scope> ENTERED =
      new InheritableThreadLocal<>();

  private Notices() {}

  /** What one listener has heard, such as the caller of one {@code Solver}. */
  public static final class Scope {
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    /** Does some work in this scope, which holds for the threads that the work starts too. */
    public <T> T call(Supplier<T> work) {
      Scope outer = ENTERED.get();
      ENTERED.set(this);
      try {
        return work.get();
      } finally {
        ENTERED.set(outer);
      }
    }
  }

  public static void warn(String message) {
    Set<String> said = Objects.requireNonNullElse(ENTERED.get(), OF_THE_PROCESS).said;
    if (said.size() >= MOST_REMEMBERED) {
      said.clear();
    }
    if (said.add(message)) {
      System.err.println(PREFIX + message);
    }
  }
}
