package org.pisa4j.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** The packages, a clone, and a user's own Maven project. */
class InstallIT extends InFolder {
  private static final String NAME = "pisa4j-" + System.getProperty("pisa4j.version");
  private static final String JOB =
      "solve --problem dtlz2 --selector sphere --evaluations 50 --out ";

  private Running.Ended shell(String script, String... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", "-ec", script, "sh"));
    command.addAll(List.of(arguments));
    return allSucceed(Running.start(here.path(), command, Map.of("LC_ALL", "C")));
  }

  private static String archive(String ending) {
    assumeTrue(System.getProperty("quick") == null, "the quick build makes no packages");
    return Tools.ROOT.resolve("pisa-monitor/target/" + NAME + ending).toString();
  }

  @Test
  void tarballRunsReadOnlyBehindALinkAndStandsInForCModules() throws IOException {
    shell(
        "tar xzf \"$1\"; chmod -R a-w "
            + NAME
            + "; ln -s "
            + NAME
            + "/bin/pisa4j link; ln -s "
            + NAME
            + "/bin/pisa4j-spea2 spea2",
        archive(".tar.gz"));
    try {
      Map<String, String> installed = here.contents(NAME);
      assertThat(installed)
          .containsKeys(
              "bin/pisa4j.cmd",
              "completion/pisa4j.bash",
              "examples/study.toml",
              "docs/protocol.md",
              "models/hpt.toml");
      assertThat(
              shell(
                      "out=$(printf 'a\\303\\261o 1'); ./link "
                          + JOB
                          + "\"$out\"; cat \"$out/run.json\"; rm -r \"$out\"")
                  .out())
          .contains("\"finished\": true");
      here.cfg("v_", 10, 3);
      here.cfg("s_", 10, 3);
      here.write("v.txt", "seed 1");
      here.write("s.txt", "seed 1");
      here.write("m.txt", "numberOfGenerations 3");
      Path bin = here.resolve(NAME + "/bin");
      allSucceed(
          here.start(bin.resolve("pisa4j-variator"), "v.txt v_ 0.01"),
          here.start(here.resolve("spea2"), "s.txt s_ 0.01"),
          here.start(bin.resolve("pisa4j-monitor"), "v.txt v_ s.txt s_ m.txt mon 0.01"));
      assertThat(here.resolve("mon.3")).isNotEmptyFile();
      String completion =
          "source "
              + NAME
              + "/completion/pisa4j.bash; COMP_WORDS=(pisa4j so); COMP_LINE='pisa4j so'; COMP_CWORD=1; _complete_pisa4j; echo $COMPREPLY";
      assertThat(shell("bash -c \"$1\"", completion).out()).startsWith("solve");
      assertThat(here.contents(NAME)).isEqualTo(installed);
    } finally {
      shell("chmod -R u+w " + NAME);
    }
  }

  @Test
  void archiveNamesEveryThirdPartyLibraryWithItsLicence() throws IOException {
    shell("tar xzf \"$1\"", archive(".tar.gz"));
    List<String> listed =
        Files.readAllLines(here.resolve(NAME + "/THIRD-PARTY.txt")).stream()
            .map(String::strip)
            .filter(line -> line.startsWith("("))
            .toList();
    assertThat(listed)
        .noneMatch(line -> line.contains("Unknown license"))
        .anyMatch(line -> line.contains("Apache") && line.contains(":echarts:"));
    assertThat(
            listed.stream()
                .map(
                    line ->
                        line.replaceAll(".*\\([\\w.-]+:([\\w.-]+):([\\w.-]+) - .*", "$1-$2.jar")))
        .containsExactlyInAnyOrder(
            here.resolve(NAME + "/lib").toFile().list((lib, jar) -> !jar.startsWith("pisa4j-")));
  }

  @Test
  void zipHoldsWhatTheTarballDoes() {
    shell(
        "tar xzf \"$1\"; mkdir zip; cd zip; \"$3/bin/jar\" xf \"$2\"",
        archive(".tar.gz"),
        archive(".zip"),
        System.getProperty("java.home"));
    assertThat(here.contents("zip/" + NAME)).isEqualTo(here.contents(NAME));
  }

  @Test
  void cloneBuildsOnceForThreeCallersAndServesAnotherMavenProject() throws IOException {
    Tools.program("git");
    Tools.program("mvn");
    assumeTrue(Files.exists(Tools.ROOT.resolve(".git")), "the sources are not a git repository");
    // What a commit of the working tree would hold, so that a change is tested before it is
    // committed.
    shell(
        "mkdir clone; (cd \"$1\"; git ls-files -z --cached --others --exclude-standard | tar cf - --null --ignore-failed-read -T - 2>/dev/null) | tar xf - -C clone",
        Tools.ROOT.toString());
    String said =
        shell("clone/run list >a & clone/run list >b & clone/run " + JOB + "out; wait; cmp a b")
            .err();
    assertThat(said.lines().filter(line -> line.startsWith("Building"))).hasSize(1);
    assertThat(here.lines("out/front.csv")).isGreaterThan(1);
    assertThat(here.resolve("clone/variators/spark/target")).doesNotExist();

    // Links to the user's repository, but for our own artifacts, which must not land there.
    Path repository = Path.of(System.getProperty("pisa4j.repository"));
    link(repository, here.resolve("repository"), "org");
    link(repository.resolve("org"), here.resolve("repository/org"), "pisa4j");
    String maven = "mvn -B -q \"-Dmaven.repo.local=$1\" ";
    String printed =
        shell(
                "cd clone; "
                    + maven
                    + "-Dquick -Dmaven.test.skip -pl pisa-monitor/app -am install; cd examples/library; "
                    + maven
                    + "package exec:java",
                here.resolve("repository").toString())
            .out();
    assertThat(printed.lines().filter(line -> line.contains("] -> ["))).hasSize(10);
    here.write(
        "s.toml",
        "runs = 2\nevaluations = 200\npopulation = 10\n[[problem]]\nname = 'zdt1'\n[[selector]]\nname = 'least-dominated'\nset = {breeders = 0.8}");
    assertThat(
            shell(
                    "export PISA4J_CLASSPATH=clone/examples/library/target/example-1.jar; clone/run list; clone/run study s.toml --out study")
                .out())
        .contains("keeps the individuals that fewest others dominate", "zdt1: medians");
  }

  /** JUnit would warn of each one as it cleans up. */
  @AfterEach
  void removeLinks() {
    shell("find . -type l -exec rm {} +");
  }

  private static void link(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    for (File child : from.toFile().listFiles(file -> !file.getName().equals(except))) {
      Files.createSymbolicLink(to.resolve(child.getName()), child.toPath());
    }
  }
}
