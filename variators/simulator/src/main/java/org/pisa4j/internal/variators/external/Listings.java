package org.pisa4j.internal.variators.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.folders.DesignFolders;
import org.pisa4j.internal.variators.folders.FileStamp;
import org.pisa4j.internal.variators.listings.Reading;
import org.pisa4j.internal.variators.listings.Rule;
import org.pisa4j.protocol.RunException;

/** What is read from a design's folder once its simulator has ended. Thread-safe. */
final class Listings {
  /** More than the coarsest clock of a file system. */
  private static final long BACKDATING_MILLIS = 4000;

  private final List<Output> outputs;
  private final List<String> failsOn;

  Listings(TomlSection top, Command command, List<Output> outputs) {
    this.outputs = outputs;
    failsOn = top.strings("fails_on");
    failsOn.forEach(text -> TableKeys.line(top, "fails_on", text));
    if (!failsOn.isEmpty() && !command.once()) {
      throw top.error("fails_on", "'fails_on' needs once = true");
    }
  }

  /** Whether the folder must hold all that the program prints, and not just its end. */
  boolean needsStreams() {
    return !failsOn.isEmpty() || outputs.stream().anyMatch(output -> output.rule() != null);
  }

  /** Before the program starts. The test tells later whether it has left an output's file alone. */
  Predicate<String> watch(Path folder) {
    Map<String, FileStamp> stamps = new HashMap<>();
    for (Output output : outputs) {
      Path file = folder.resolve(output.file());
      if (!output.file().isEmpty() && Files.isRegularFile(file)) {
        // Written again within one tick, it would keep its stamp.
        if (FileStamp.of(file).isRecent() && !Files.isSymbolicLink(file)) {
          file.toFile().setLastModified(System.currentTimeMillis() - BACKDATING_MILLIS);
        }
        stamps.put(output.file(), FileStamp.of(file));
      }
    }
    return name ->
        stamps.containsKey(name) && stamps.get(name).equals(FileStamp.of(folder.resolve(name)));
  }

  /** The cause, if either stream holds text that fails a design. */
  Optional<String> failure(Path folder) {
    List<Rule> rules = failsOn.stream().map(Rule::holding).toList();
    for (String stream : List.of(DesignFolders.STDOUT, DesignFolders.STDERR)) {
      Path file = folder.resolve(stream);
      try {
        List<Reading> readings =
            rules.isEmpty() || !Files.isRegularFile(file) ? List.of() : Rule.read(file, rules);
        for (int i = 0; i < readings.size(); i++) {
          if (!readings.get(i).isMissing()) {
            return Optional.of(
                "printed "
                    + Spelling.quote(failsOn.get(i))
                    + ": "
                    + Reading.shown(readings.get(i).text()));
          }
        }
      } catch (IOException e) {
        throw new RunException(file + ": cannot be read: " + IoFaults.reason(e), e);
      }
    }
    return Optional.empty();
  }

  /** Of all outputs that have a rule, by their indices. */
  SortedMap<Integer, Reading> read(Path folder, Predicate<String> unwritten) {
    return read(folder, IntStream.range(0, outputs.size()).boxed().toList(), unwritten);
  }

  /** Each file is read once. */
  SortedMap<Integer, Reading> read(Path folder, List<Integer> wanted, Predicate<String> unwritten) {
    Map<String, Map<Integer, Rule>> byFile = new TreeMap<>();
    for (int index : wanted) {
      Rule rule = outputs.get(index).rule();
      if (rule != null) {
        byFile.computeIfAbsent(outputs.get(index).file(), file -> new TreeMap<>()).put(index, rule);
      }
    }
    SortedMap<Integer, Reading> readings = new TreeMap<>();
    byFile.forEach(
        (name, rules) -> {
          Iterator<Reading> found =
              readFile(folder, name, List.copyOf(rules.values()), unwritten).iterator();
          rules.keySet().forEach(index -> readings.put(index, found.next()));
        });
    return readings;
  }

  private static List<Reading> readFile(
      Path folder, String name, List<Rule> rules, Predicate<String> unwritten) {
    String kept = name.isEmpty() ? DesignFolders.STDOUT : name;
    Path file = folder.resolve(kept);
    String fault;
    if (!Files.isRegularFile(file)) {
      fault = name.isEmpty() ? "nothing was printed" : "it was not written";
    } else if (unwritten.test(kept)) {
      fault = "it came with the template, and was not written again";
    } else {
      try {
        return Rule.read(file, rules);
      } catch (IOException e) {
        fault = "it cannot be read: " + IoFaults.reason(e);
      }
    }
    return Collections.nCopies(rules.size(), Reading.missing(fault));
  }

  /** For the problem's fingerprint. */
  List<String> facts() {
    return failsOn.isEmpty() ? List.of() : List.of("fails on " + Command.shown(failsOn));
  }
}
