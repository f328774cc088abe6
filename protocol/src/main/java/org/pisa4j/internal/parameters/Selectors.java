package org.pisa4j.internal.parameters;

import java.util.List;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** The selectors by name. */
public final class Selectors extends Catalogue<SelectorProvider> {
  public static final String DEFAULT = "nearest-neighbour";
  public static final Selectors CATALOGUE = new Selectors();

  private static final int SMALL_RESULT = 10;

  private Selectors() {
    super(SelectorProvider.class, "selector");
  }

  @Override
  protected String nameOf(SelectorProvider provider) {
    return provider.name();
  }

  /** Its own keys, then those common keys that it has not declared in its own way. */
  public static List<Parameter<?>> keys(SelectorProvider provider) {
    return Keys.merge(
        provider.parameters(),
        List.of(SelectorProvider.SIZE, SelectorProvider.TOURNAMENT, SelectorProvider.SEED));
  }

  /** For a run whose first population was chosen to suit another's variator. */
  public static void warnOfSmallSize(SelectorProvider provider, Config config, Settings settings) {
    String size = SelectorProvider.SIZE.key();
    if (config.alpha() < SMALL_RESULT
        && !settings.has(SelectorProvider.SIZE)
        && !provider.preferences(settings).containsKey(size)) {
      Notices.warn(
          "'"
              + size
              + "' is not set, so the result holds no more points than the first population, which has "
              + config.alpha()
              + "; set '"
              + size
              + "' for more");
    }
  }

  public static Selector create(SelectorProvider provider, Config config, Settings settings) {
    settings.check(keys(provider));
    return provider.create(config, settings);
  }
}
