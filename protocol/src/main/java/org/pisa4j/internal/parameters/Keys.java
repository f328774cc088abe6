package org.pisa4j.internal.parameters;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Lists of declared parameters. */
public final class Keys {
  private Keys() {}

  public static boolean declares(List<Parameter<?>> parameters, String key) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.key().equalsIgnoreCase(key)) {
        return true;
      }
    }
    return false;
  }

  /** Where a key's value was given, for a message; empty if that is not known. */
  public static String origin(Settings settings, Parameter<?> parameter) {
    for (Settings.Entry entry : settings.entries()) {
      if (entry.key().equalsIgnoreCase(parameter.key())) {
        return entry.origin();
      }
    }
    return "";
  }

  /** The first list, then those of the others whose keys have not come yet. */
  @SafeVarargs
  public static List<Parameter<?>> merge(List<Parameter<?>> own, List<Parameter<?>>... others) {
    List<Parameter<?>> keys = new ArrayList<>(own);
    for (List<Parameter<?>> common : others) {
      common.stream()
          .filter(candidate -> !declares(keys, candidate.key()))
          .forEachOrdered(keys::add);
    }
    return keys;
  }
}
