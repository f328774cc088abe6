package org.pisa4j.internal.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** This machine. */
public final class Host {
  /** Without its domain; "" if it cannot be told. No name server is asked, since that may hang. */
  public static final String NAME = find().strip().split("[.\\s]", -1)[0];

  public static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private Host() {}

  private static String find() {
    try {
      return Files.readAllLines(Path.of("/proc/sys/kernel/hostname")).get(0);
    } catch (IOException notLinux) {
      return ask("hostname");
    }
  }

  /** What one of the system's own quick tools prints; "" if it is absent. */
  static String ask(String... command) {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
      DescendantMark.erase(builder.environment());
      try (InputStream printed = builder.start().getInputStream()) {
        return new String(printed.readAllBytes(), StandardCharsets.ISO_8859_1);
      }
    } catch (IOException absent) {
      return "";
    }
  }
}
