package org.pisa4j.tests.simulator;

import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Tools;

/**
 * A simulator that notes each design which it is asked, takes some time, and fails on one in ten.
 */
final class Toy {
  static final int BUDGET = 160;
  static final String SOLVE =
      "solve --problem toy/toy.toml --population 16 --evaluations " + BUDGET;

  /** For tests that the models would only slow. */
  static final String QUICKLY = SOLVE + " --set surrogates=off";

  private Toy() {}

  static void install(Place place, double seconds) {
    Tools.program("python3");
    place.write(
        "toy/toy.py",
        """
        import os, sys, time
        for line in sys.stdin:
            with open(sys.argv[1], "a") as log:
                log.write(line)
            x, y, n = map(float, line.split())
            time.sleep(%s)
            if int(x * 1e6) %% 10 == 0 and not os.path.exists(sys.argv[1] + ".mended"):
                print("nan nan 0", flush=True)
            else:
                print(x, x - y * y - n / 50, 0.1 - x - y, flush=True)
        """
            .formatted(seconds));
    place.write(
        "toy/toy.toml",
        """
        command = ["python3", "-S", "toy.py", "%s"]
        variable = [{name = "x", lower = 0, upper = 1}, {name = "y", lower = 0, upper = 1}, {name = "n", lower = 0, upper = 9, integer = true}]
        objective = [{name = "cost", worst = 2}, {name = "gain", sense = "max", offset = 1, worst = 3}]
        constraint = [{name = "reach", satisfied = "<=0"}]
        """
            .formatted(place.resolve("asked.txt")));
  }

  static long asked(Place place) {
    return place.lines("asked.txt");
  }
}
