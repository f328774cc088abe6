package org.pisa4j.internal.text;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Warnings on standard error. Each is said once, however many runs a process serves. */
public final class Notices {
  /** A monitor passes on the lines of its children that start with this. */
  public static final String PREFIX = "warning: ";

  private static final int MOST_REMEMBERED = 1000;
  private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

  private Notices() {}

  public static void warn(String message) {
    if (SAID.size() >= MOST_REMEMBERED) {
      SAID.clear();
    }
    if (SAID.add(message)) {
      System.err.println(PREFIX + message);
    }
  }
}
