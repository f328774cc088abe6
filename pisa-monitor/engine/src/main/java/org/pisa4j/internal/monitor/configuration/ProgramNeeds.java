package org.pisa4j.internal.monitor.configuration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.monitor.relay.ForeignParameters;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * What a study says of a foreign program beside its command and its parameter file.
 *
 * @param files that it looks for in its working folder
 * @param mu empty for the population, as is lambda
 */
public record ProgramNeeds(
    List<Path> files,
    boolean shortValues,
    boolean fixedSeed,
    Optional<Integer> mu,
    Optional<Integer> lambda) {
  private static final String FILES = "files";
  private static final Parameter<Integer> MU = Parameter.integer("mu", 1, Limits.INDIVIDUALS, "");
  private static final Parameter<Integer> LAMBDA =
      Parameter.integer("lambda", 1, Limits.INDIVIDUALS, "");

  public static final List<String> OF_VARIATOR = List.of(FILES, ForeignParameters.FIXED_SEED.key());
  public static final List<String> OF_SELECTOR =
      List.of(FILES, ShortValues.KEY.key(), MU.key(), LAMBDA.key());

  static ProgramNeeds read(TomlSection table) {
    List<Path> files = new ArrayList<>();
    for (String name : table.strings(FILES)) {
      Path file = table.file().toAbsolutePath().resolveSibling(name.indexOf(0) < 0 ? name : "");
      if (!Files.isRegularFile(file)) {
        throw table.error(FILES, Spelling.quote(name) + " is not a file");
      }
      if (files.stream().anyMatch(other -> other.endsWith(file.getFileName()))) {
        throw table.error(FILES, Spelling.quote(name) + " has the name of another of the 'files'");
      }
      files.add(file);
    }
    Settings settings = table.settings("command", "set");
    return new ProgramNeeds(
        files,
        settings.get(ShortValues.KEY),
        settings.get(ForeignParameters.FIXED_SEED),
        settings.find(MU),
        settings.find(LAMBDA));
  }

  /** Nothing for a default, so that stored runs keep their folders. */
  List<String> identity() {
    List<String> lines = new ArrayList<>();
    files.forEach(file -> lines.add(file.getFileName() + " " + ForeignProgram.digest(file)));
    if (shortValues) {
      lines.add(ShortValues.KEY.key());
    }
    if (fixedSeed) {
      lines.add(ForeignParameters.FIXED_SEED.key());
    }
    mu.ifPresent(count -> lines.add("mu " + count));
    lambda.ifPresent(count -> lines.add("lambda " + count));
    return lines;
  }

  /** With the numbers of parents and offspring that a selector insists on. */
  Config applyTo(Config config) {
    return new Config(
        config.alpha(), mu.orElse(config.mu()), lambda.orElse(config.lambda()), config.dim());
  }
}
