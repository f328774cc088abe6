package org.pisa4j.internal.process;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** Keeps the locale that this JVM needs from changing what a user's program gets. */
final class UserLocale {
  /** Where the launcher sets LC_ALL, this has "=" and the user's value, or "" if there was none. */
  private static final String SAVED = "PISA4J_USER_LC_ALL";

  private UserLocale() {}

  static void restore(Map<String, String> environment) {
    String saved = environment.remove(SAVED);
    if (saved != null && saved.isEmpty()) {
      environment.remove("LC_ALL");
    } else if (saved != null) {
      environment.put("LC_ALL", saved.substring(1));
    }
  }

  /** Java would pass a question mark for each character that its locale lacks. */
  static void requireEncodable(List<String> words) {
    if (System.getProperty("os.name").startsWith("Windows")) {
      return;
    }
    Charset charset =
        Runtime.version().feature() < 18
            ? Charset.defaultCharset()
            : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    for (String word : words) {
      if (!charset.newEncoder().canEncode(word)) {
        throw new BadInputException(
            Spelling.quote(word)
                + " cannot be passed to a program in this locale, which is "
                + charset
                + "; set LC_ALL=C.UTF-8");
      }
    }
  }
}
