package org.pisa4j.internal.selectors.nsga2;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code nsga2} selector. */
public final class Nsga2Provider extends MethodProvider {
  private static final Parameter<Boolean> EXTERNAL_ARCHIVE =
      Parameter.flag(
              "external_archive",
              "the result is an archive beside the population, cut to size by crowding")
          .orElse(false);

  public Nsga2Provider() {
    super("nsga2", "NSGA-II: non-dominated sorting and crowding distance");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EXTERNAL_ARCHIVE);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return settings.get(EXTERNAL_ARCHIVE)
        ? new ArchivingNsga2(config, settings)
        : new Nsga2(config, settings);
  }

  @Override
  public boolean allowsAsync(Settings settings) {
    return true;
  }
}
