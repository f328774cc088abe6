package org.pisa4j.internal.selectors.smsemoa;

import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class SmsEmoaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new SmsEmoaProvider();
  }
}
