package org.pisa4j.internal.monitor.configuration;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.pisa4j.internal.parameters.ParameterFile;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.legs.MonitorFacts;
import org.pisa4j.internal.variators.run.VariatorConfiguration;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** One side of a run, ready to start. */
public sealed interface PisaModule {
  /** The text of its parameter file, for when it runs as a process. */
  String parameters();

  record OwnVariator(VariatorConfiguration configuration, String parameters) implements PisaModule {
    /** As a process that keeps its status in a file. */
    public OwnVariator reportingTo(Path file) {
      return new OwnVariator(
          configuration,
          parameters
              + ParameterFile.format(
                  Settings.NONE.with(
                      MonitorFacts.STATUS.key(), file.toAbsolutePath().toString(), "")));
    }
  }

  /** Its keys stay text, since that is how a provider takes them. */
  record OwnSelector(SelectorProvider provider, Settings keys) implements PisaModule {
    @Override
    public String parameters() {
      return ParameterFile.format(keys);
    }

    public Selector create(Config config) {
      return Selectors.create(provider, config, keys);
    }

    /** With another seed, which is made from its own. */
    public Selector create(Config config, LongUnaryOperator reseed) {
      long seed = reseed.applyAsLong(keys.get(SelectorProvider.SEED));
      return Selectors.create(
          provider, config, keys.with(SelectorProvider.SEED.key(), "" + seed, ""));
    }
  }

  /** Any PISA program. Its parameter file, base and poll interval are appended to the command. */
  record Foreign(String label, List<String> command, String parameters, ProgramNeeds needs)
      implements PisaModule {}
}
