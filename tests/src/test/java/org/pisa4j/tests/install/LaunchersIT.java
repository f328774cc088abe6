package org.pisa4j.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** The launcher and {@code run}, in the environments that users have. */
class LaunchersIT extends InFolder {
  private static final String BIN = "pisa-monitor/app/src/main/dist/bin";

  /** With the sources as $1 and the built jars' folder as $2. */
  private Running start(String script) {
    List<String> command = Cli.command(List.of());
    String jars = command.get(command.indexOf("-cp") + 1).split(File.pathSeparator, -1)[0];
    String build = String.valueOf(Path.of(jars).getParent());
    return Running.start(
        here.path(), List.of("sh", "-ec", script, "sh", Tools.ROOT.toString(), build));
  }

  private void installSimulator() {
    here.write(
        "model.sh", "echo \"$1 ${LC_ALL-unset} ${PISA4J_USER_LC_ALL-}\" > got; sed 's/$/ 1/'");
    here.write(
        "p.toml",
        """
        command = ["sh", "model.sh", "Stahl_\\u00e4"]
        once = true
        variable = [{name = "x", lower = 0, upper = 1}]
        objective = [{name = "f"}, {name = "g"}]
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LANG=xx_XX.UTF-8 JAVA_OPTS=-XX:+UseG1GC",
        "LC_CTYPE=UTF-8 JAVA_TOOL_OPTIONS=-XX:+UseParallelGC",
        "LANG=C.UTF-8 LC_TIME=xx_XX",
        "LC_ALL=C"
      })
  void aSimulatorGetsItsWordsAndTheUsersLocale(String variables) {
    installSimulator();
    allSucceed(
        start(
            """
            mkdir lib; cp -R "$1/%s" bin; cp "$2"/*.jar "$2"/lib/*.jar lib
            unset LANG LC_ALL LC_CTYPE
            %s sh bin/pisa4j solve --problem p.toml --population 4 --evaluations 4 --out out
            cat out/designs/*/got > all
            """
                .formatted(BIN, variables)));
    assertThat(here.read("all").lines())
        .containsOnly("Stahl_\u00e4 " + (variables.equals("LC_ALL=C") ? "C " : "unset "));
  }

  @Test
  void withoutTheLauncherAWordThatWouldBeChangedIsRefused() {
    assumeTrue(OS.LINUX.isCurrentOs(), "elsewhere Java takes UTF-8 in any locale");
    installSimulator();
    List<String> command = Cli.command(List.of(), "evaluate", "--problem", "p.toml");
    try (Running run = Running.start(here.path(), command, Map.of("LC_ALL", "C"))) {
      run.await().failed(2, "cannot be passed to a program in this locale");
    }
  }

  @Test
  void aRebuildRemovesOnlyOldBuildsThatNobodyUses() {
    Tools.program("ps");
    here.write(
            "tools/mvn",
            "#!/bin/sh\ncd pisa-monitor; mkdir -p target/quick/lib; touch target/quick/a.jar"
                + " target/quick/lib/b.jar")
        .toFile()
        .setExecutable(true);
    here.write(BIN + "/pisa4j", "#!/bin/sh\n").toFile().setExecutable(true);
    here.write(".build/plain.BUSY00/bin/pisa4j", "read line");
    here.write(".build/plain.IDLE00/begun", "");
    here.write(".build/plain.AWAY00/used.another-machine", "");
    List<String> user = List.of("sh", here.resolve(".build/plain.BUSY00/bin/pisa4j").toString());
    try (Running busy = Running.start(here.path(), user)) {
      allSucceed(
          start("cp \"$1/run\" .; touch -t 200001010000 .build/*; PATH=$PWD/tools:$PATH sh run"));
      assertThat(busy.process().isAlive()).isTrue();
    }
    assertThat(here.resolve(".build").toFile().list())
        .contains("plain.BUSY00", "plain.AWAY00")
        .doesNotContain("plain.IDLE00");
  }
}
