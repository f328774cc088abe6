package org.pisa4j.internal.variators.external;

import static java.lang.Double.POSITIVE_INFINITY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Child;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.formulas.DesignNames;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Reads the TOML file that describes a user's simulator. */
public final class ProblemFile implements ProblemProvider {
  public static final Parameter<Double> TIMEOUT =
      Parameter.positive("timeout", 1e9, "seconds that one evaluation may take").unset("no limit");
  public static final Parameter<Integer> RETRIES =
      Parameter.integer("retries", 0, 1000, "further attempts at a design that fails").orElse(0);

  private static final Parameter<Double> GRACE =
      Parameter.real("grace", 0, (double) Child.LONGEST_GRACE.toSeconds(), "")
          .orElse((double) Child.GRACE.toSeconds());
  private static final Parameter<Boolean> ONCE = Parameter.flag("once", "").orElse(false);
  private static final Parameter<Path> TEMPLATE = Parameter.file("template", "");

  private final Command command;
  private final DesignNames design;
  private final Quantities quantities;
  private final Decks decks;
  private final Listings listings;
  private final Parameter<Double> timeout;
  private final Parameter<Integer> retries;

  private ProblemFile(TomlSection top) {
    top.allowOnly(
        List.of(
            "command",
            "timeout",
            "retries",
            "grace",
            "once",
            "template",
            "fill",
            "stdin",
            "fails_on",
            "variable",
            "output",
            "objective",
            "constraint"));
    Settings settings = top.settings("command", "variable", "output", "objective", "constraint");
    Optional<Double> limit = settings.find(TIMEOUT);
    timeout = limit.isPresent() ? TIMEOUT.orElse(limit.get()) : TIMEOUT;
    retries = RETRIES.orElse(settings.get(RETRIES));
    command = command(top, settings);
    Set<String> columns = new HashSet<>();
    design =
        new DesignNames(
            TableKeys.each(
                top, "variable", 1, Limits.VARIABLES, table -> VariableTable.read(table, columns)));
    quantities = new Quantities(top, design, command, columns);
    decks = new Decks(top, command, design);
    listings = new Listings(top, command, quantities.outputs());
  }

  /** Reads and checks the file now. The file's own time-out and retries are its keys' defaults. */
  public static ProblemProvider provider(Path file) {
    return new ProblemFile(TomlSection.read(file));
  }

  @Override
  public String name() {
    return FilenameUtils.removeExtension(String.valueOf(command.file().getFileName()));
  }

  @Override
  public String description() {
    return command.words().isEmpty()
        ? "evaluated through ask and tell"
        : "the simulator " + command.shown();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(timeout, retries);
  }

  @Override
  public Problem create(Settings settings) {
    RetryPolicy retryPolicy =
        new RetryPolicy(settings.find(timeout).orElse(POSITIVE_INFINITY), settings.get(retries));
    return new ExternalProblem(command, retryPolicy, design, quantities, decks, listings);
  }

  /** Refuses a file that serves only {@code ask} and {@code tell}. */
  public static void requireCommand(ProblemProvider provider) {
    if (provider instanceof ProblemFile file) {
      file.command.requireProgram();
    }
  }

  private static Command command(TomlSection top, Settings settings) {
    List<String> words = top.has("command") ? top.strings("command") : List.of();
    if (top.has("command") && (words.isEmpty() || words.get(0).isBlank())) {
      throw top.error(
          "command", "'command' must name a program, as in command = [\"python3\", \"model.py\"]");
    }
    if (words.stream().anyMatch(word -> word.indexOf(0) >= 0)) {
      throw top.error("command", "'command' cannot hold a NUL character");
    }
    boolean once = settings.get(ONCE);
    @Nullable Path template = settings.find(TEMPLATE).orElse(null);
    if (template != null && !once) {
      throw top.error("template", "'template' needs once = true");
    }
    if (template != null && !Files.isDirectory(top.file().resolveSibling(template))) {
      throw settings.invalid(TEMPLATE, "must be a folder, relative to this file");
    }
    Duration grace = Duration.ofMillis(Math.round(1000 * settings.get(GRACE)));
    return new Command(top.file(), words, once, template, grace);
  }
}
