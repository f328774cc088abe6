package org.pisa4j.internal.process;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs on the {@code PATH}. */
public final class SearchPath {
  private SearchPath() {}

  /** The file that a bare word starts; empty for a word with a folder in it. */
  public static Optional<File> find(String word) {
    return all(word).filter(File::canExecute).findFirst();
  }

  /** Every file of that name on the PATH, executable or not. */
  public static Stream<File> all(String word) {
    if (word.contains("/") || word.contains(File.separator)) {
      return Stream.of();
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, word), new File(folder, word + ".exe")))
        .filter(File::isFile);
  }
}
