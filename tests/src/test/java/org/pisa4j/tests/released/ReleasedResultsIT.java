package org.pisa4j.tests.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.tests.support.ThisJvm;

/** People have published with the paper presets and the baselines, so a seed keeps its bytes. */
class ReleasedResultsIT {
  private static final List<String> METHODS =
      List.of(
          "nearest-neighbour --set preset=paper",
          "sphere --set preset=paper",
          "epsilon-box --set preset=paper",
          "wasf-ga --set preset=paper",
          "nsga2",
          "spea2",
          "ibea",
          "rpsga",
          "nsga3",
          "moead",
          "sms-emoa",
          "gde3");

  private static final String SMALL = " --population 20 --evaluations 1000";
  private static final List<String> PROBLEMS =
      List.of(
          "zdt1 --evaluations 2000",
          "dtlz2 --seed 2" + SMALL,
          "tanaka --seed 3" + SMALL,
          "wfg4 --plain --seed 4" + SMALL,
          "extrusion --set case=1 --seed 5 --population 12 --evaluations 60");

  @Test
  void paperPresetsAndBaselinesKeepTheirBytes(@TempDir Path folder) throws IOException {
    digests(folder).assertKeepsEveryRelease("results.txt");
  }

  static Listing digests(Path folder) throws IOException {
    List<String> runs = new ArrayList<>();
    for (String method : METHODS) {
      PROBLEMS.forEach(problem -> runs.add("--selector " + method + " --problem " + problem));
    }
    for (String variant : variants()) {
      PROBLEMS
          .subList(1, 3)
          .forEach(problem -> runs.add("--selector " + variant + " --problem " + problem));
    }
    runs.add(
        "--selector wasf-ga --set preset=paper --set reference=0.4,0.2 --problem zdt1" + SMALL);
    Listing listing = new Listing();
    for (String run : runs) {
      Path out = Files.createTempDirectory(folder, "run");
      List<String> command =
          new ArrayList<>(List.of("solve", "--in-process", "--out", out.toString()));
      command.addAll(List.of(run.split(" ")));
      ThisJvm.run(command);
      for (String file : List.of("front.csv", "front.txt")) {
        listing.offers(
            run, file + " " + DigestUtils.sha256Hex(Files.readAllBytes(out.resolve(file))));
      }
    }
    return listing;
  }

  private static List<String> variants() {
    List<String> variants =
        new ArrayList<>(
            List.of(
                "nearest-neighbour --set preset=paper --size 8",
                "nearest-neighbour --set preset=paper --size 8 --set archive=crowding",
                "nearest-neighbour --set preset=paper --set crossover=uniform",
                "nsga2 --set external_archive=true",
                "spea2 --set neighbour=3",
                "ibea --set indicator=hypervolume"));
    for (String variant : List.of("1A", "1B", "2A", "2B", "3A", "3B", "4A", "4B")) {
      variants.add("wasf-ga --set preset=paper --set variant=" + variant);
    }
    return variants;
  }
}
