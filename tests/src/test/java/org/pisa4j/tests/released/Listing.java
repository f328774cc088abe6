package org.pisa4j.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pisa4j.tests.support.Tools;

/**
 * What a build offers its users and demands of them, as lines of {@code subject: fact}. A later
 * build keeps every offer, and makes no new demand of a subject that was released.
 */
final class Listing {
  static final Path RELEASES = Tools.ROOT.resolve("tests/src/test/resources/released");

  private static final String DEMANDS = ": demands ";

  private final SortedSet<String> lines = new TreeSet<>();

  void offers(String subject, String fact) {
    lines.add(subject + ": " + fact);
  }

  /** Something that users must supply, such as an abstract method or a required flag. */
  void demands(String subject, String what) {
    lines.add(subject + DEMANDS + what);
  }

  /** Each way in which this listing breaks what worked with a released one. */
  List<String> breaches(Listing released) {
    Set<String> subjects =
        released.lines.stream().map(Listing::subject).collect(Collectors.toSet());
    List<String> breaches = new ArrayList<>();
    for (String line : released.lines) {
      if (!line.contains(DEMANDS) && !lines.contains(line)) {
        breaches.add("gone or changed: " + line);
      }
    }
    for (String line : lines) {
      if (line.contains(DEMANDS)
          && subjects.contains(subject(line))
          && !released.lines.contains(line)) {
        breaches.add("new: " + line);
      }
    }
    return breaches;
  }

  /**
   * Asserts that this keeps each release's file of that name. With {@code
   * -Dpisa4j.recordRelease=NAME} it is then stored as that release's, unless that has one already.
   */
  void assertKeepsEveryRelease(String file) throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES)) {
      List<Path> stored = folders.map(one -> one.resolve(file)).filter(Files::exists).toList();
      assertThat(stored).as("stored listings named " + file).isNotEmpty();
      for (Path path : stored) {
        Listing released = new Listing();
        released.lines.addAll(Files.readAllLines(path));
        assertThat(breaches(released)).as("breaches of " + RELEASES.relativize(path)).isEmpty();
      }
    }
    String release = System.getProperty("pisa4j.recordRelease");
    if (release != null) {
      write(RELEASES.resolve(release).resolve(file));
    }
  }

  void write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.join("\n", lines) + "\n", StandardOpenOption.CREATE_NEW);
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(": "));
  }
}
