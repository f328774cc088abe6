package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.ParameterFile;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.evaluation.StoppedException;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.internal.wire.ModuleFactory;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.SelectorServer;
import org.pisa4j.internal.wire.VariatorServer;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;
import org.pisa4j.protocol.Variator;

/**
 * The selector and variator processes. Their usual call needs no parser, which would triple their
 * start-up time.
 */
final class Servers {
  private Servers() {}

  /** False, having done nothing, unless the arguments are just those of a PISA module. */
  static boolean servePlainCall(String[] args) {
    for (String argument : args) {
      if (argument.startsWith("-")) {
        return false;
      }
    }
    if (args.length == 5 && args[0].equals("selector")) {
      selector(args[1], Path.of(args[2]), args[3], Pace.patient(poll(args[4])));
      return true;
    }
    if (args.length == 4 && args[0].equals("variator")) {
      variator(Path.of(args[1]), args[2], Pace.patient(poll(args[3])));
      return true;
    }
    return false;
  }

  static double poll(String text) {
    double seconds = Numbers.parseFinite(text).orElse(0);
    if (seconds <= 0 || seconds > 3600) {
      throw new BadInputException(
          "POLL must be seconds above 0 and at most 3600, such as 0.01, got "
              + Spelling.quote(text));
    }
    return seconds;
  }

  static void selector(String name, Path parameters, String base, Pace pace) {
    SelectorProvider provider = Selectors.CATALOGUE.find(name, "");
    ModuleFactory<Selector> factory =
        new ModuleFactory<>() {
          @Override
          public void check() {
            ParameterFile.read(parameters).check(Selectors.keys(provider));
          }

          @Override
          public Selector make(Config config) {
            Settings settings = ParameterFile.read(parameters);
            Selector selector = Selectors.create(provider, config, settings);
            Selectors.warnOfSmallSize(provider, config, settings);
            return selector;
          }
        };
    try (SelectorServer server = new SelectorServer(base, pace, factory)) {
      server.serve();
    }
  }

  static void variator(Path parameters, String base, Pace pace) {
    ModuleFactory<Variator> factory =
        new ModuleFactory<>() {
          private boolean monitored;
          private boolean shortValues;

          @Override
          public boolean shortValues() {
            return shortValues;
          }

          @Override
          public void reset() {
            monitored = true;
          }

          @Override
          public void check() {
            Settings settings = ParameterFile.read(parameters);
            ProblemProvider provider = VariatorKeys.provider(settings);
            if (!settings.has(VariatorKeys.PROBLEM)) {
              Notices.warn(parameters + ": has no 'problem', so " + provider.name() + " is solved");
            }
          }

          @Override
          public Variator make(Config config) {
            Settings settings = VariatorKeys.withOutput(ParameterFile.read(parameters));
            shortValues = settings.get(ShortValues.KEY);
            Settings cfg = ConfigFile.settings(Path.of(base + "cfg"));
            if (settings.find(ProblemProvider.OBJECTIVES).orElse(config.dim()) != config.dim()) {
              throw cfg.invalid(ConfigFile.DIM, "must equal 'objectives' in " + parameters);
            }

            String dim = Integer.toString(config.dim());
            return ProblemVariator.open(
                config,
                settings.with(
                    ProblemProvider.OBJECTIVES.key(), dim, Keys.origin(cfg, ConfigFile.DIM)),
                monitored ? Briefing.Use.FROM_SEED : Briefing.Use.AS_IT_FITS);
          }
        };
    try (VariatorServer server = new VariatorServer(base, pace, factory)) {
      server.serve();
    } catch (StoppedException timeIsUp) {
      // The result is written, and the partner has been told to stop.
    }
  }
}
