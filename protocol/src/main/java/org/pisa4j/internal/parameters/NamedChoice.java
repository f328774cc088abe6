package org.pisa4j.internal.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** An enum constant that users choose by name. */
public interface NamedChoice {
  /** As {@link Enum#name}. */
  String name();

  /** The name in study files, flags and result files: {@code EPS_ADD} is "eps-add". */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The choice of that name, in any letter case and with '_' for '-'. */
  static <T extends NamedChoice> T named(String kind, String name, T[] choices) {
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
