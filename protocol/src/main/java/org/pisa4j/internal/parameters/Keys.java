package org.pisa4j.internal.parameters;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.protocol.Parameter;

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
