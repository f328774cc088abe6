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

  /** The first list, then those of the second whose keys are not in it. */
  public static List<Parameter<?>> merge(List<Parameter<?>> own, List<Parameter<?>> common) {
    List<Parameter<?>> keys = new ArrayList<>(own);
    for (Parameter<?> candidate : common) {
      if (!declares(own, candidate.key())) {
        keys.add(candidate);
      }
    }
    return keys;
  }
}
