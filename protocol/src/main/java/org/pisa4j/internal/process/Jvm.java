package org.pisa4j.internal.process;

import java.nio.file.Path;

/** Facts about the running JVM. */
public final class Jvm {
  private Jvm() {}

  public static String executable() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Whether shutdown has begun, as after Ctrl-C. What fails from then on is nobody's fault. */
  public static boolean isEnding() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
