package org.pisa4j.tests.bench.budget;

import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.tests.bench.PeerProblems;

/**
 * jMetal's engineering designs and small classics of two or three objectives, other than those of
 * {@link SmallCases}. In alphabetical order they go in turn to tuning, and are held out.
 */
final class PeerCases {
  private static final List<String> CLASSES =
      List.of(
          ("Binh2 ConstrEx cre.CRE24 cre.CRE25 Fonseca rwa.Ganesan2013 rwa.Gao2020 Golinski Kursawe"
                  + " Osyczka2 rwa.Padhi2016 re.RE22 re.RE23 re.RE24 re.RE25 re.RE31 re.RE32 re.RE33"
                  + " re.RE35 re.RE36 Schaffer Srinivas rwa.Subasi2016 Tanaka Viennet2 Viennet3"
                  + " Viennet4 rwa.Xu2020")
              .split(" "));

  private PeerCases() {}

  static List<Case> half(boolean heldOut) {
    return IntStream.range(0, CLASSES.size())
        .filter(i -> i % 2 == (heldOut ? 1 : 0))
        .mapToObj(CLASSES::get)
        // No run finds a feasible design of jMetal's CRE25, so it has no reference.
        .filter(name -> !name.equals("cre.CRE25"))
        .map(PeerCases::of)
        .toList();
  }

  private static Case of(String name) {
    // Long runs hardly find its front, which takes a hundred-thousandth of the range.
    return name.equals("Schaffer")
        ? SmallCases.known(name, () -> PeerProblems.jmetal(name), "0 0 4 4 1.0433")
        : Case.againstLongRuns(
            name.substring(name.indexOf('.') + 1), () -> PeerProblems.jmetal(name), 50_000);
  }
}
