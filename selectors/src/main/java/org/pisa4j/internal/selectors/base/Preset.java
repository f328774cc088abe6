package org.pisa4j.internal.selectors.base;

import java.util.List;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The {@code preset} key of the published methods. */
public final class Preset {
  public static final Parameter<String> KEY =
      Parameter.choice(
              "preset",
              List.of("default", "paper"),
              "paper is the published algorithm with its published settings")
          .orElse("default");

  private Preset() {}

  public static boolean isPaper(Settings settings) {
    return settings.get(KEY).equals("paper");
  }

  /**
   * Refuses keys that would have no effect, unless they keep their defaults.
   *
   * @param complaint follows the key, as in "needs preset=paper"
   */
  public static void refuse(Settings settings, List<Parameter<?>> idle, String complaint) {
    for (Parameter<?> key : idle) {
      if (!settings.find(key).equals(Settings.NONE.find(key))) {
        throw settings.invalid(key, complaint);
      }
    }
  }

  /** Says once that a selector runs its plain form, and which parts of its paper that lacks. */
  public static void warnLeftOut(String selector, String parts) {
    Notices.warn(
        selector
            + ": the variator sends no decision vectors, so preset=paper runs without "
            + parts);
  }
}
