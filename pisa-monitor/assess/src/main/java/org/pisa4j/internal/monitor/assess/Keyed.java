package org.pisa4j.internal.monitor.assess;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** A choice that users make by name. */
public interface Keyed {
  /** The name in study files, flags and result files. */
  String key();

  /** The choice of that name, in any letter case and with '_' for '-'. */
  static <T extends Keyed> T named(String kind, String name, T[] choices) {
    List<String> keys = new ArrayList<>();
    for (T choice : choices) {
      if (choice.key().equalsIgnoreCase(name.strip().replace('_', '-'))) {
        return choice;
      }
      keys.add(choice.key());
    }
    throw new BadInputException(Spelling.unknown(kind, name, keys));
  }
}
