package org.pisa4j.internal.monitor.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** Part {@code index} of {@code count}, counted from 1. */
public record Shard(int index, int count) {
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.index < 1 || shard.index > shard.count) {
      throw new BadInputException(
          "--shard: expected I/N with I from 1 to N, such as 2/8, got " + Spelling.quote(text));
    }
    return shard;
  }

  /** Runs are dealt out in turn, so each shard gets its share of the slow cells. */
  boolean takes(long place) {
    return place % count == index - 1;
  }
}
