package org.pisa4j.internal.selectors.smsemoa;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code sms-emoa} selector. */
public final class SmsEmoaProvider extends MethodProvider {
  public SmsEmoaProvider() {
    super("sms-emoa", "SMS-EMOA: the member that adds least hypervolume leaves");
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
  public boolean allowsAsync(Settings settings) {
    return true;
  }
}
