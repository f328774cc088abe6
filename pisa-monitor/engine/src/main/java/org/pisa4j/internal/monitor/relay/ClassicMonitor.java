package org.pisa4j.internal.monitor.relay;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.ParameterFile;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.RemoteSelector;
import org.pisa4j.internal.wire.RemoteVariator;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;
import org.pisa4j.protocol.Variator;

/**
 * The monitor of PISA, between two programs that were started by hand.
 *
 * @param base the start of the output files' names
 */
public record ClassicMonitor(
    Side variator, Side selector, Path parameters, String base, Pace pace) {
  private static final Parameter<Integer> SEED =
      Parameter.integer(
              "seed",
              Integer.MIN_VALUE,
              Integer.MAX_VALUE,
              "seed from which each run's variator seed is drawn")
          .orElse(1);
  private static final Parameter<Integer> RUNS =
      Parameter.integer("numberOfRuns", 1, Integer.MAX_VALUE, "runs, with a reset between them")
          .orElse(1);
  static final Parameter<Integer> GENERATIONS =
      Parameter.integer(
              "numberOfGenerations", 0, Integer.MAX_VALUE, "generations after the first population")
          .orElse(100);
  static final Parameter<String> OUTPUT_TYPE =
      Parameter.choice(
              "outputType",
              List.of("all", "online", "offline"),
              "the result, its non-dominated part, or that of all evaluations")
          .orElse("online");
  static final Parameter<Integer> OUTPUT_SET =
      Parameter.integer(
              "outputSet",
              0,
              Integer.MAX_VALUE,
              "write every so many generations; 0 for the last alone")
          .orElse(0);
  private static final Parameter<Integer> DEBUG =
      Parameter.integer("debug", 0, Integer.MAX_VALUE, "above 0, tell each run and its seed")
          .orElse(0);

  public static final List<Parameter<?>> KEYS =
      List.of(
          SEED,
          RUNS,
          GENERATIONS,
          OUTPUT_TYPE,
          OUTPUT_SET,
          DEBUG,
          ShortValues.KEY,
          ForeignParameters.FIXED_SEED);

  /** One partner's parameter file and base. */
  public record Side(Path parameters, String base) {
    Path cfg() {
      return Path.of(base + "cfg");
    }
  }

  /** Makes all runs, and then stops both partners. It stops them after a fault too. */
  public void run() {
    if (variator
        .cfg()
        .toAbsolutePath()
        .normalize()
        .equals(selector.cfg().toAbsolutePath().normalize())) {
      throw new BadInputException(
          "the variator and the selector need a base each, got "
              + Spelling.quote(variator.base())
              + " twice");
    }
    try (RemoteVariator variators = new RemoteVariator(variator.base(), pace, null);
        RemoteSelector selectors = new RemoteSelector(selector.base(), pace, null)) {
      try {
        runAll(variators, selectors);
        selectors.stop();
      } catch (RuntimeException e) {
        variators.dismiss();
        selectors.dismissFirmly();
        throw e;
      }
    }
  }

  private void runAll(RemoteVariator variators, RemoteSelector selectors) {
    Settings settings = ParameterFile.read(parameters);
    settings.check(KEYS);
    Config config = config();
    writeRecord();
    Loop loop =
        new Loop(
            config, config.alpha() + (long) settings.get(GENERATIONS) * config.lambda(), false);
    RunSeeds seeds = new RunSeeds(settings.get(SEED));
    int runs = settings.get(RUNS);
    // A file that names its problem, as ours and ETH's dtlz do, does not draw it.
    if (runs > 1
        && !settings.has(ForeignParameters.FIXED_SEED)
        && !ForeignParameters.has(bytes(variator.parameters()), "problem")) {
      ForeignParameters.warnOfNewSeeds("the variator", " 1 in " + parameters, "0");
    }
    for (int run = 0; run < runs; run++) {
      try (Variator variation = variators.begin(config, run == runs - 1);
          Selector selection = selectors.begin(config, settings.get(ShortValues.KEY))) {
        String seeding = "";
        if (!settings.get(ForeignParameters.FIXED_SEED)) {
          int seed = seeds.next();
          reseed(seed);
          seeding = ", variator seed " + seed;
        }
        if (settings.get(DEBUG) > 0) {
          System.err.println("run " + (run + 1) + " of " + runs + seeding);
        }
        GenerationFiles files = new GenerationFiles(base, config, settings, run == 0);
        loop.run(variation, selection, files);
        files.complete();
      }
    }
  }

  private Config config() {
    Config config = ConfigFile.read(variator.cfg());
    List<String> wanted = ConfigFile.format(config).lines().toList();
    List<String> found = ConfigFile.format(ConfigFile.read(selector.cfg())).lines().toList();
    for (int i = 0; i < wanted.size(); i++) {
      if (!wanted.get(i).equals(found.get(i))) {
        String origin =
            Keys.origin(
                ConfigFile.settings(selector.cfg()),
                Parameter.text(wanted.get(i).split(" ", -1)[0], ""));
        throw new BadInputException(
            origin
                + ": expected '"
                + wanted.get(i)
                + "', as in "
                + variator.cfg()
                + ", got '"
                + found.get(i)
                + "'");
      }
    }
    return config;
  }

  private void reseed(int seed) {
    Path file = variator.parameters();
    String text = bytes(file);
    if (text.contains("\0")) {
      text = oneCharPerByte(TextFiles.read(file, Limits.SETTINGS_BYTES));
    }
    String seeded =
        ForeignParameters.has(text, "seed")
            ? ForeignParameters.replace(text, "seed", seed)
            : text + "\nseed " + seed + "\n";
    AtomicFiles.write(file, seeded.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** {@code monBase.txt}: the command line, and the five input files as they are. */
  private void writeRecord() {
    Path file = Path.of(base + ".txt");
    if (!Folders.canWrite(file)) {
      throw new BadInputException(file + ": cannot be written; its folder must exist");
    }
    for (Path input : List.of(parameters, variator.parameters(), selector.parameters())) {
      if (input.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new BadInputException(
            file + ": is a parameter file, and would be overwritten; choose another MONBASE");
      }
    }
    String line =
        String.join(
            " ",
            variator.parameters().toString(),
            variator.base(),
            selector.parameters().toString(),
            selector.base(),
            parameters.toString(),
            base,
            Numbers.rounded(pace.poll(), 6));
    String text =
        String.join(
            "\n\n",
            section("commandLine", oneCharPerByte(line)),
            section("monParameter", bytes(parameters)),
            section("varCommonParameter", bytes(variator.cfg())),
            section("varParameter", bytes(variator.parameters())),
            section("selCommonParameter", bytes(selector.cfg())),
            section("selParameter", bytes(selector.parameters())));
    AtomicFiles.write(file, text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String section(String name, String body) {
    return "start " + name + "\n" + body + "\nend " + name;
  }

  private static String oneCharPerByte(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  /** One character for each byte, so that what is not changed is written back as it was. */
  private static String bytes(Path file) {
    return new String(TextFiles.bytes(file, Limits.SETTINGS_BYTES), StandardCharsets.ISO_8859_1);
  }
}
