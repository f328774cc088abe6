package org.pisa4j.internal.monitor.configuration;

import java.nio.file.Path;
import java.util.List;
import org.pisa4j.internal.parameters.ParameterFile;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.run.VariatorConfiguration;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** One side of a run, ready to start. */
public sealed interface PisaModule {
  /**
   * The text of its parameter file, for when it runs as a process.
   *
   * @param status the file in which our own variator is to say how it is doing
   */
  String parameters(Path status);

  record OwnVariator(VariatorConfiguration configuration) implements PisaModule {
    @Override
    public String parameters(Path status) {
      String briefing = configuration.legs().monitor().text(status.toAbsolutePath());
      return ParameterFile.format(
          configuration.problem().keys().with(Briefing.KEY.key(), briefing, ""));
    }
  }

  /** Its keys stay text, since that is how a provider takes them. */
  record OwnSelector(SelectorProvider provider, Settings keys) implements PisaModule {
    @Override
    public String parameters(Path status) {
      return ParameterFile.format(keys);
    }

    public Selector create(Config config) {
      return Selectors.create(provider, config, keys);
    }
  }

  /** Any PISA program. Its parameter file, base and poll interval are appended to the command. */
  record Foreign(String label, List<String> command, String text, ProgramNeeds needs)
      implements PisaModule {
    @Override
    public String parameters(Path status) {
      return text;
    }
  }
}
