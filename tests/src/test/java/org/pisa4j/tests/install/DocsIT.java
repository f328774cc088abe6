package org.pisa4j.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.internal.monitor.relay.ClassicMonitor;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.tests.bench.Bench;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/**
 * The manual against the product: its tables of keys, its links, and every command that it shows.
 */
class DocsIT extends InFolder {
  private static final Pattern KEYS =
      Pattern.compile("(?s)(<!-- keys: (\\w+) ?(\\S*) -->\n).*?(<!-- end keys -->)");

  /** A budget that is cut would turn on its models, which take seconds a run. */
  private static final Pattern DEFAULT_PRESET =
      Pattern.compile(
          "\\[\\[selector]]\nname = \"(nearest-neighbour|sphere|epsilon-box|wasf-ga)\"\n(label = .*\n)?+(?=\n|\\z)");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Tools.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Tools.ROOT.resolve("README.md")),
          files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static String table(String kind, String name) {
    List<Parameter<?>> keys =
        switch (kind) {
          case "selector" -> Selectors.keys(Selectors.CATALOGUE.find(name, ""));
          case "problem" -> Problems.provider(name, "").parameters();
          case "variator" -> VariatorKeys.ALL;
          default -> ClassicMonitor.KEYS;
        };
    return keys.stream()
        .map(
            key ->
                "| `"
                    + key.key()
                    + "` | "
                    + key.shownDefault()
                    + " | "
                    + key.expected()
                    + " | "
                    + key.meaning()
                    + " |\n")
        .collect(
            Collectors.joining("", "| Key | Default | Value | Meaning |\n|---|---|---|---|\n", ""));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void keysAreAsDeclaredAndLinksLeadSomewhere(Path page) throws IOException {
    String current =
        KEYS.matcher(Files.readString(page))
            .replaceAll(
                keys ->
                    Matcher.quoteReplacement(
                        keys.group(1) + table(keys.group(2), keys.group(3)) + keys.group(4)));
    if (System.getProperty("pisa4j.updateDocs") != null) {
      Files.writeString(page, current);
    }
    assertThat(page).content(StandardCharsets.UTF_8).isEqualTo(current);
    for (var link :
        Pattern.compile("]\\(([^)#\\s]*)(?:#([^)]*))?\\)").matcher(current).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readString(target))
            .containsIgnoringCase("# " + link.group(2).replace('-', ' ') + "\n");
      }
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().filter(page -> new Place(page).read("").contains("```sh"));
  }

  /**
   * In a copy of the examples, with launchers that cut the sizes. Maven is the build that runs this
   * test, and {@link InstallIT} runs its other goals; {@code SparkIT} has the cluster.
   */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsRun(Path page) throws IOException {
    Tools.program("cc");
    Tools.program("python3");
    if (Files.readString(page).contains("examples/calculix/beam.toml")) {
      Tools.program("ccx");
    }
    if (Files.readString(page).contains("examples/ngspice/amplifier.toml")) {
      Tools.program("ngspice");
    }
    FileUtils.copyDirectory(
        Tools.ROOT.resolve("examples").toFile(), here.resolve("examples").toFile());
    try (Stream<Path> files = Files.walk(here.resolve("examples"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".toml")).toList()) {
        Files.writeString(
            file,
            DEFAULT_PRESET
                .matcher(Files.readString(file))
                .replaceAll("$0set = { surrogates = 'off' }\n"));
      }
    }
    here.resolve("examples/monitor/swap-selectors.sh").toFile().setExecutable(true);
    launcher(
        "run",
        "case $1 in\nstudy) set -- \"$@\" --runs 1 --evaluations 200 ;;\nsolve) set -- \"$@\" --evaluations 200 ;;\nesac\n"
            + "case $* in\nsolve*calculix* | solve*ngspice*) set -- \"$@\" --population 8 --evaluations 8 ;;\nesac\n"
            + "case $* in\n*preset=paper*) ;;\nsolve*--selector?sphere* | solve*--selector?wasf-ga*) set -- \"$@\" --set surrogates=off ;;\n*--selector* | *hpt-100*) ;;\nsolve*) set -- \"$@\" --set surrogates=off ;;\nesac",
        Cli.command(List.of()));
    launcher(
        "bench",
        "export PISA4J_BENCH_SMOKE=1; unset PISA_PEERS",
        List.of(
            Jvm.executable(),
            "-XX:TieredStopAtLevel=1",
            "-Dpisa4j.root=" + here.path(),
            "-cp",
            System.getProperty("java.class.path"),
            Bench.class.getName()));
    launcher(".build/plain/bin/pisa4j", "", Cli.command(List.of()));
    String script =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .flatMap(block -> block.group(1).replace("\\\n", "").lines())
            .filter(line -> !line.matches("(mvn|spark-submit) .*|.* --spark .*"))
            .collect(Collectors.joining("\n"));
    assertThat(allSucceed(Running.start(here.path(), List.of("sh", "-ec", script))).err())
        .doesNotContain("error:");
  }

  private void launcher(String name, String before, List<String> command) {
    String words =
        command.stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    here.write(name, "#!/bin/sh\n" + before + "\nexec " + words + " \"$@\"\n")
        .toFile()
        .setExecutable(true);
  }
}
