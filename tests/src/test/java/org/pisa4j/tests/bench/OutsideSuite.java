package org.pisa4j.tests.bench;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.problem.Problem;

/**
 * Problems from the peers' own classes. Each family is listed in the order of its numbers, and its
 * problems go in turn to tuning and to the half that is held out.
 */
final class OutsideSuite {
  private static final List<String> FAMILIES =
      List.of(
          // Engineering designs
          "re.RE22 re.RE24 re.RE33 re.RE35 re.RE37 cre.CRE22 cre.CRE23 cre.CRE32",
          // Pairs of BBOB's functions, in 10 variables
          "f1+f2 f2+f21 f6+f14 f8+f13 f13+f20 f15+f17",
          // Irregular fronts
          "MaF1_5 MaF2_3 MaF3_3 MaF4_3 MaF6_3 MaF13_3 ZCAT1_2 ZCAT6_2 ZCAT11_2 ZCAT14_2",
          // Some hundred variables
          "LSMOP1_2 LSMOP2_2 LSMOP4_2 LSMOP5_2",
          // Linked variables
          "UF1 UF2 UF3 UF4 UF7 UF8 UF9 LZ3 LZ5 LZ9",
          // Hard constraints
          "lircmop.LIRCMOP1 lircmop.LIRCMOP2 lircmop.LIRCMOP3 lircmop.LIRCMOP4 lircmop.LIRCMOP9"
              + " lircmop.LIRCMOP10 CF1 CF2 CF4 CF6 C1_DTLZ3_3 C2_DTLZ2_3");

  private OutsideSuite() {}

  static Stream<Task> half(boolean heldOut) {
    List<String> names = names();
    return IntStream.range(0, names.size())
        .filter(i -> i % 2 == (heldOut ? 1 : 0))
        .mapToObj(i -> Task.of(names.get(i)));
  }

  static boolean has(String name) {
    return names().contains(name);
  }

  static Problem problem(String name) {
    return PeerProblems.named(
        name.replaceAll("(f\\d+)\\+(f\\d+)", "bbob_$1_i2_d10__bbob_$2_i4_d10"));
  }

  /** Empty where the peers do not know the true front. */
  static List<double[]> front(String name) {
    return name.contains("+") ? List.of() : PeerProblems.front(name);
  }

  private static List<String> names() {
    return List.of(String.join(" ", FAMILIES).split(" "));
  }
}
