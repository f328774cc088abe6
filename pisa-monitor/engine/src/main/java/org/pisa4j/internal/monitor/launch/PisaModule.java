package org.pisa4j.internal.monitor.launch;

import java.util.List;
import org.pisa4j.internal.parameters.ParameterFile;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** One side of a run, as far as starting it goes. */
public sealed interface PisaModule {
  /** The text of its parameter file. */
  String parameters();

  /** Our variator, with its whole parameter file. */
  record OwnVariator(Settings settings) implements PisaModule {
    @Override
    public String parameters() {
      return ParameterFile.format(settings);
    }
  }

  record OwnSelector(SelectorProvider provider, Settings settings) implements PisaModule {
    @Override
    public String parameters() {
      return ParameterFile.format(settings);
    }
  }

  /** Any PISA program. Its parameter file, base and poll interval are appended to the command. */
  record Foreign(String label, List<String> command, String parameters) implements PisaModule {}
}
