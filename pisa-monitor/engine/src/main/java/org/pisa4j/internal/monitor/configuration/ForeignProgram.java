package org.pisa4j.internal.monitor.configuration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.monitor.relay.ForeignParameters;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.process.SearchPath;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.Parameter;

/**
 * A PISA program that a study names.
 *
 * @param command with full paths, since the program runs in a folder of its own
 * @param identity lines that change with the command, the files that it names and its parameters
 */
public record ForeignProgram(
    String label,
    List<String> command,
    String parameters,
    List<String> identity,
    ProgramNeeds needs) {
  private static final Parameter<Path> PARAMETERS = Parameter.file("parameters", "");

  /** The fallback is the parameter file where the table names none. */
  public static ForeignProgram read(TomlSection table, String label, String fallback) {
    List<String> words = table.strings("command");
    if (words.isEmpty()
        || words.get(0).isBlank()
        || words.stream().anyMatch(word -> word.indexOf(0) >= 0)) {
      throw table.error("command", "'command' must name a program, as in command = [\"./spea2\"]");
    }
    Path home = table.file().toAbsolutePath().resolveSibling("");
    List<String> command = new ArrayList<>();
    List<String> identity = new ArrayList<>();
    for (String word : words) {
      Path file = home.resolve(word);
      boolean named = Files.isRegularFile(file);
      command.add(named ? file.toString() : word);
      identity.add(named ? "file " + digest(file) : word);
    }
    requireProgram(table, command.get(0));
    String text =
        table
            .settings("command", "set")
            .find(PARAMETERS)
            .map(file -> TextFiles.read(table.file().resolveSibling(file), Limits.SETTINGS_BYTES))
            .orElse(fallback);
    ProgramNeeds needs = ProgramNeeds.read(table);
    if (!needs.fixedSeed() && !ForeignParameters.has(text, "seed")) {
      Notices.warn(
          "the parameter file of "
              + Spelling.quote(label)
              + " has no 'seed' line, so the study cannot seed its runs");
    }
    identity.add(forRun(text, needs, 0, 0).strip());
    identity.addAll(needs.identity());
    return new ForeignProgram(label, command, text, identity, needs);
  }

  private static String forRun(String text, ProgramNeeds needs, long seed, long generations) {
    String seeded = needs.fixedSeed() ? text : ForeignParameters.replace(text, "seed", seed);
    return ForeignParameters.replace(seeded, "maxgen", generations);
  }

  private static void requireProgram(TomlSection table, String word) {
    File file = new File(word);
    if (SearchPath.find(word).isEmpty()
        && !(file.isAbsolute() && file.isFile() && file.canExecute())) {
      throw table.error(
          "command",
          Spelling.quote(table.strings("command").get(0))
              + " is not an executable program beside this file or on the PATH");
    }
  }

  public static String digest(Path file) {
    try {
      return Digest.ofFile(file).name();
    } catch (IOException e) {
      throw IoFaults.cannotRead(file, e);
    }
  }

  /**
   * With the run's seed, cut to what C's int holds, and more generations than the monitor will ask
   * for.
   */
  PisaModule module(long seed, Loop loop) {
    long generations = Math.min(Integer.MAX_VALUE, loop.budget() / loop.config().lambda() + 2);
    String text = forRun(parameters, needs, Math.floorMod(seed, 1L << 31), generations);
    return new PisaModule.Foreign(label, command, text, needs);
  }

  /** The program's file, if it is found on the PATH. The identity covers only its name. */
  public Optional<Path> pathProgram() {
    return SearchPath.find(command.get(0)).map(File::toPath);
  }

  /** The name of the file in which a variator like PISA's stock ones leaves its designs. */
  public Optional<String> outputFile() {
    return Pattern.compile("(?m)^outputfile[ \\t]+(\\w[\\w.-]*)[ \\t]*$")
        .matcher(parameters)
        .results()
        .map(line -> line.group(1))
        .findFirst();
  }
}
