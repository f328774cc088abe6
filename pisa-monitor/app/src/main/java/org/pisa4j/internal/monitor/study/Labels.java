package org.pisa4j.internal.monitor.study;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pisa4j.internal.io.Digest;

/** Labels as folder names that are safe on every system. */
final class Labels {
  private static final int LONGEST = 60;
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N} _.,+=()-]|^[ .-]|[ .]$");

  /** The study's own files, and the device names of Windows. */
  private static final Pattern TAKEN =
      Pattern.compile("(?i).*\\.(csv|html|json)|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private Labels() {}

  /** The label itself where that is safe; else what is safe of it, and its digest. */
  static String folder(String label) {
    String safe = UNSAFE.matcher(label).replaceAll("_");
    if (safe.equals(label) && label.length() <= LONGEST && !TAKEN.matcher(label).matches()) {
      return label;
    }
    String start =
        safe.codePoints()
            .limit(LONGEST / 2)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return start.replace('.', '_') + "-" + Digest.ofText(label).name().substring(0, 8);
  }
}
