package org.pisa4j.internal.selectors.smsemoa;

import java.util.List;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** The {@code sms-emoa} selector. */
public final class SmsEmoaProvider implements SelectorProvider, MethodTraits {
  @Override
  public String name() {
    return "sms-emoa";
  }

  @Override
  public String description() {
    return "SMS-EMOA: the member that adds least hypervolume leaves";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SmsEmoa.OFFSET);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new SmsEmoa(config, settings);
  }

  @Override
  public boolean isDefaultPreset(Settings settings) {
    return false;
  }

  @Override
  public boolean allowsAsync(Settings settings) {
    return true;
  }
}
