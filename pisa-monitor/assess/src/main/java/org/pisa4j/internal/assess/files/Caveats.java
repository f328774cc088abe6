package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Notices;

/** Warnings about one file that bear on a verdict, and so are kept to stand beside it. */
final class Caveats {
  private final Path file;
  private final List<String> said = new ArrayList<>();

  Caveats(Path file) {
    this.file = file;
  }

  void add(int line, String message) {
    Notices.warn(file + ":" + line + ": " + message);
    said.add(message);
  }

  void add(String message) {
    Notices.warn(file + ": " + message);
    said.add(message);
  }

  List<String> said() {
    return said;
  }
}
