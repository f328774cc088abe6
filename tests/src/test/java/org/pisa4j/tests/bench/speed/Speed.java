package org.pisa4j.tests.bench.speed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.opentest4j.TestAbortedException;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.tests.support.Place;

/** The speed benchmarks, by name. */
public final class Speed {
  private interface Part {
    void run(Place scratch) throws Exception;
  }

  private Speed() {}

  public static void run(List<String> names) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("pair", WholeRuns::pair);
    parts.put("monitor", WholeRuns::monitored);
    parts.put("solve", WholeRuns::solve);
    parts.put("hand-over", HandOver::race);
    parts.put("idle", Processes::idle);
    parts.put("start", Processes::start);
    parts.put("step", Processes::step);
    parts.put("java", InProcess::usual);
    parts.put("large", InProcess::large);
    parts.put("scmga", InProcess::scmga);
    parts.put("archive", Kernels::archive);
    parts.put("moocore", Moocore::race);
    parts.put("models", Simulations::models);
    parts.put("threads", Simulations::sleepers);
    System.out.print(Race.TABLE);
    for (String name : names.isEmpty() ? parts.keySet() : names) {
      if (!parts.containsKey(name)) {
        throw new BadInputException(Spelling.unknown("part", name, parts.keySet()));
      }
      Path scratch = Files.createTempDirectory("pisa4j-bench");
      try {
        parts.get(name).run(new Place(scratch));
      } catch (TestAbortedException e) {
        System.err.println(name + " is skipped: " + e.getMessage());
      } finally {
        FileUtils.deleteQuietly(scratch.toFile());
      }
    }
    Race.TABLE.save("speed");
  }
}
