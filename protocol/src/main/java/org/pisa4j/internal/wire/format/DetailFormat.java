package org.pisa4j.internal.wire.format;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.text.Limits;

/** The text of {@code det}, the side file that a reader of version 1 never opens. */
public final class DetailFormat {
  private DetailFormat() {}

  public static DataWriter write(DataWriter out, long crc, Details details) {
    SideFormat.head(out, crc).field("slow", details.expensive() ? 1 : 0);
    out.field("wanted", details.wanted()).put("kinds");
    details.kinds().forEach(kind -> out.put(' ').put(kind.word()));
    int width = details.outputs().stream().mapToInt(row -> row.length).max().orElse(0);
    out.put('\n').field("outputs", width);
    for (double[] row : details.outputs()) {
      out.put(row.length == 0 ? "failed" : "values").numbers(row).put('\n');
    }
    out.field("pending", details.pending().size());
    details.pending().forEach(design -> out.put("design").numbers(design).put('\n'));
    out.put("END");
    if (!details.points().isEmpty()) {
      // Below END, where the readers of an earlier release do not look.
      out.put("\npoints");
      details.points().forEach(point -> out.put(' ').whole(point + 1));
      out.put("\nEND");
    }
    return out;
  }

  /** Reads what follows the head. */
  public static Details read(Tokens in, int variables, int objectives, int individuals)
      throws Unready {
    boolean expensive = in.field("slow", 0, 1) == 1;
    int wanted = (int) in.field("wanted", 0, Limits.INDIVIDUALS);
    in.keyword("kinds");
    List<VariableKind> kinds = new ArrayList<>();
    for (int v = 0; v < variables; v++) {
      kinds.add(readKind(in));
    }
    int width = (int) in.field("outputs", 0, Integer.MAX_VALUE);
    in.requireRoom(width, "outputs");
    List<double[]> outputs = new ArrayList<>();
    for (int i = 0; i < individuals; i++) {
      if (in.accept("failed")) {
        outputs.add(new double[0]);
      } else {
        in.keyword("values");
        outputs.add(in.row(Math.max(width, objectives), false));
      }
    }
    List<double[]> pending = new ArrayList<>();
    for (long left = in.field("pending", 0, Limits.INDIVIDUALS); left > 0; left--) {
      in.keyword("design");
      pending.add(in.row(variables, false));
    }
    in.end();
    List<Long> points = new ArrayList<>();
    if (in.accept("points")) {
      for (int i = 0; i < individuals; i++) {
        points.add(in.whole("a point's number", 0, Long.MAX_VALUE) - 1);
      }
      in.end();
    }
    return new Details(expensive, wanted, kinds, outputs, pending, points);
  }

  private static VariableKind readKind(Tokens in) throws Unready {
    for (VariableKind kind : List.of(VariableKind.WHOLE, VariableKind.UNORDERED)) {
      if (in.accept(kind.word())) {
        return kind;
      }
    }
    in.keyword(VariableKind.REAL.word());
    return VariableKind.REAL;
  }
}
