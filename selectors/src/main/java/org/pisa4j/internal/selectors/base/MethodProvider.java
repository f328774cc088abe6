package org.pisa4j.internal.selectors.base;

import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** What our providers share. A method with no {@code preset} key is a published algorithm. */
public abstract class MethodProvider implements SelectorProvider, MethodTraits {
  private final String name;
  private final String description;

  protected MethodProvider(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public boolean isDefaultPreset(Settings settings) {
    return parameters().contains(Preset.KEY) && !Preset.isPaper(settings);
  }
}
