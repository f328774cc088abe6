package org.pisa4j.tests.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.tests.bench.Bench;
import org.pisa4j.tests.bench.Table;

/** Times ours and a peer in turn, and prints a table row with the ratio's median and range. */
public final class Race {

  static final Table TABLE =
      new Table(
          List.of("Work", "Peer", "Timed", "Ours", "Peer's", "Ratio (range)", "Target", "Verdict"));

  static final double NO_TARGET = Double.NaN;

  /** One measurement, in seconds per unit of work. */
  interface Timing {
    double seconds() throws Exception;
  }

  private String work;
  private final String peer;
  private int rounds = 5;
  private int warmUps;
  private String state = "warm";
  private Supplier<String> remark = () -> "";

  Race(String work, String peer) {
    this.work = work;
    this.peer = peer;
  }

  static int sized(int full) {
    return Bench.SMOKE ? Math.max(2, full / 50) : full;
  }

  public static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  Race rounds(int count, int unmeasured) {
    rounds = count;
    warmUps = unmeasured;
    return this;
  }

  /** For times that include the start of the programs. */
  Race cold() {
    state = "cold";
    return this;
  }

  Race named(String text) {
    work = text;
    return this;
  }

  Race remark(Supplier<String> text) {
    remark = text;
    return this;
  }

  void faster(double times, Timing ours, Timing theirs) throws Exception {
    run(ours, theirs, true, times);
  }

  void within(double times, Timing ours, Timing theirs) throws Exception {
    run(ours, theirs, false, times);
  }

  private void run(Timing ours, Timing theirs, boolean faster, double target) throws Exception {
    for (int i = 0; !Bench.SMOKE && i < warmUps; i++) {
      ours.seconds();
      theirs.seconds();
    }
    List<double[]> times = new ArrayList<>();
    for (int i = 0; i < (Bench.SMOKE ? 1 : rounds); i++) {
      times.add(new double[] {ours.seconds(), theirs.seconds()});
    }
    double[] ratios =
        times.stream().mapToDouble(t -> faster ? t[1] / t[0] : t[0] / t[1]).sorted().toArray();
    double ratio = ratios[ratios.length / 2];
    boolean hasTarget = !Double.isNaN(target);
    TABLE.printRow(
        List.of(
            work,
            peer,
            state,
            shown(median(times, 0)),
            shown(median(times, 1)),
            "**"
                + Numbers.rounded(ratio, 3)
                + "×** "
                + (faster ? "faster" : "its time")
                + " ("
                + Numbers.rounded(ratios[0], 3)
                + "–"
                + Numbers.rounded(ratios[ratios.length - 1], 3)
                + ")",
            hasTarget ? (faster ? "≥ " : "≤ ") + Numbers.plain(target) : "",
            hasTarget ? verdict(ratio, faster, target) : ""));
  }

  private String verdict(double ratio, boolean faster, double target) {
    return ((faster ? ratio >= target : ratio <= target) ? "met" : "**missed**") + remark.get();
  }

  private static double median(List<double[]> times, int side) {
    return times.stream().mapToDouble(t -> t[side]).sorted().toArray()[times.size() / 2];
  }

  private static String shown(double seconds) {
    return seconds >= 1
        ? Numbers.rounded(seconds, 3) + " s"
        : seconds >= 1e-3
            ? Numbers.rounded(seconds * 1e3, 3) + " ms"
            : Numbers.rounded(seconds * 1e6, 3) + " µs";
  }
}
