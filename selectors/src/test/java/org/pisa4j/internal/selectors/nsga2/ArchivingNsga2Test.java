package org.pisa4j.internal.selectors.nsga2;

import java.util.Map;

class ArchivingNsga2Test extends Nsga2Test {
  @Override
  protected Map<String, String> keys() {
    return Map.of("external_archive", "true");
  }
}
