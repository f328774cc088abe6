package org.pisa4j.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.ThisJvm;

/** Programs, scripts and files that were written for a release still work. */
class ReleasedSurfaceIT extends InFolder {
  @Test
  void javaSurfaceStays() throws IOException {
    JavaSurface.ofProduct().assertKeepsEveryRelease("api.txt");
  }

  @Test
  void commandsFlagsAndKeysStay() throws IOException {
    CommandSurface.ofProduct().assertKeepsEveryRelease("commands.txt");
  }

  /** The manual gives this name to spark-submit. */
  @Test
  void mainKeepsItsName() throws ReflectiveOperationException {
    Method main = Class.forName(ThisJvm.MAIN).getMethod("main", String[].class);
    assertThat(main.getDeclaringClass()).isPublic();
    assertThat(Modifier.isStatic(main.getModifiers())).isTrue();
    assertThat(main.getReturnType()).isEqualTo(void.class);
  }

  @Test
  void testsAndScalingsKeepTheirNames() {
    here.write("a.txt", "1 3\n3 1\n\n1 4\n4 1\n");
    for (String flags :
        List.of(
            "--test mann-whitney --scaling front",
            "--test wilcoxon --scaling pool",
            "--test stochastic-dominance --scaling none")) {
      here.run("compare --out out a=a.txt b=a.txt --indicators eps-add " + flags).succeeded();
    }
  }

  @Test
  void indicatorsKeepTheirNames() {
    String points = here.write("points.txt", "1 3\n2 2\n3 1\n").toString();
    Map<String, List<String>> flags =
        Map.of(
            "count spread isc spacing", List.of(),
            "eps-add eps-mult gd igd igd-plus covered gd-rms tol5 coverage",
                List.of("--reference-set", points),
            "hv", List.of("--reference-point", "4,4"),
            "hv-roi r2", List.of("--reference-point", "0.5,0.5", "--reference-set", points));
    flags.forEach(
        (names, needed) -> {
          for (String name : names.split(" ", -1)) {
            List<String> command = new ArrayList<>(List.of("indicator", name, points));
            command.addAll(needed);
            assertThat(ThisJvm.run(command)).isNotBlank();
          }
        });
  }

  @Test
  void problemFileWithEveryKeyIsEvaluated() {
    String problem = Listing.RELEASES.resolve("every-key/problem.toml").toString();
    String designs = here.write("designs.csv", "x,n\n0.25,2\n").toString();
    assertThat(ThisJvm.run(List.of("evaluate", "--problem", problem, designs)))
        .isEqualTo("x,n,cost,yield,violation\n0.25,2,0.25,2,0\n");
  }

  @Test
  void studyFileWithEveryKeyIsRun() throws IOException {
    FileUtils.copyDirectory(Listing.RELEASES.resolve("every-key").toFile(), here.path().toFile());
    Files.copy(
        CPrograms.get("released/variator"),
        here.resolve("variator"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(
        CPrograms.get("selector"), here.resolve("selector"), StandardCopyOption.COPY_ATTRIBUTES);
    here.run("study study.toml --out study --in-process").succeeded();
    for (String cell : List.of("ours/ours", "ours/foreign", "foreign/ours", "foreign/foreign")) {
      assertThat(here.resolve("study/" + cell + "/front.txt")).isNotEmptyFile();
    }
    assertThat(here.read("study/indicators.csv")).contains("hv-roi");
  }
}
