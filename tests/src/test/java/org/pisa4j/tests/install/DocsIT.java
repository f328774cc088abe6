package org.pisa4j.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.tests.bench.Bench;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/**
 * The manual against the product.
 *
 * <p>A page's {@code sh} blocks run in order, as typed. An {@code output} block is the whole
 * standard output of the {@code sh} block before it, and {@code -Dpisa4j.updateDocs} rewrites it. A
 * {@code console} block takes too long or needs a cluster, and is not run.
 */
class DocsIT extends InFolder {
  private static final Path README = Tools.ROOT.resolve("README.md");
  private static final Path DOCS = Tools.ROOT.resolve("docs");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#\\s]*)(?:#([^)]*))?\\)");

  /** A budget that is cut would turn on its models, which take seconds a run. */
  private static final Pattern DEFAULT_PRESET =
      Pattern.compile(
          "\\[\\[selector]]\nname = \"(nearest-neighbour|sphere|epsilon-box|wasf-ga)\"\n(label = .*\n)?+(?=\n|\\z)");

  private static List<Path> files(Path folder, String extension) {
    return FileUtils.listFiles(folder.toFile(), new String[] {extension}, true).stream()
        .map(File::toPath)
        .sorted()
        .toList();
  }

  private static String text(Path file) {
    return new Place(file).read("");
  }

  static Stream<Path> pages() {
    return Stream.concat(Stream.of(README), files(DOCS, "md").stream());
  }

  private static int words(Path page) {
    return text(page).strip().split("\\s+").length;
  }

  @Test
  void staysShort() {
    assertThat(words(README)).isLessThan(900);
    assertThat(pages().mapToInt(DocsIT::words).sum()).isLessThan(34_000);
  }

  private static Stream<Path> linkedFrom(Path page) {
    return LINK.matcher(text(page)).results().map(link -> target(page, link));
  }

  private static Path target(Path page, MatchResult link) {
    return link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
  }

  @Test
  void everyPageIsInTheIndexAndEveryFigureOnAPage() {
    Path index = DOCS.resolve("README.md");
    assertThat(Stream.concat(Stream.of(index), linkedFrom(index)).map(Path::normalize))
        .containsAll(files(DOCS.normalize(), "md"));
    assertThat(pages().flatMap(DocsIT::linkedFrom)).containsAll(files(DOCS.normalize(), "csv"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (MatchResult link : LINK.matcher(text(page)).results().toList()) {
      Path target = target(page, link);
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static Stream<String> anchors(Path page) {
    return text(page)
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'));
  }

  @Test
  void theArchitectureNamesClassesThatExist() {
    String sources =
        Stream.of("protocol", "selectors", "variators", "pisa-monitor", "tests")
            .flatMap(module -> files(Tools.ROOT.resolve(module), "java").stream())
            .map(DocsIT::text)
            .collect(Collectors.joining());
    List<String> declared = matches("(?:class|interface|record|enum) ([A-Z]\\w*)", sources);
    assertThat(matches("`(?:[a-z]+\\.)*([A-Z][a-z]\\w*)`", text(DOCS.resolve("architecture.md"))))
        .filteredOn(name -> !declared.contains(name))
        .isEmpty();
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  static Stream<Path> pagesWithCommands() {
    return pages().filter(page -> text(page).matches("(?s).*```(sh|output)\n.*"));
  }

  /**
   * In a copy of the examples. Maven is the build that runs this test, {@link InstallIT} runs its
   * other goals, and the benchmarks have a test below.
   */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsPrintWhatThePageShows(Path page) throws IOException {
    String shown = text(page);
    StringBuilder script = new StringBuilder();
    for (MatchResult block : BLOCK.matcher(shown).results().toList()) {
      if (block.group(1).equals("sh")) {
        String commands = block.group(2).replaceAll("(?m)^(mvn|\\./bench) .*", ":");
        script.append("{\n").append(commands).append("} >.printed\n");
      } else if (block.group(1).equals("output")) {
        script.append("mv .printed .printed-").append(block.start()).append('\n');
      }
    }
    Map.of("cc ", "cc", "calculix", "ccx", "ngspice", "ngspice", "python", "python3")
        .forEach(
            (sign, program) -> {
              if (script.indexOf(sign) >= 0) {
                Tools.program(program);
              }
            });
    FileUtils.copyDirectory(
        Tools.ROOT.resolve("examples").toFile(), here.resolve("examples").toFile());
    files(here.resolve("examples"), "sh").forEach(file -> file.toFile().setExecutable(true));
    launcher("run", "", Cli.command(List.of()));
    assertThat(
            allSucceed(Running.start(here.path(), List.of("sh", "-ec", script.toString()))).err())
        .doesNotContain("error:");
    String real = BLOCK.matcher(shown).replaceAll(block -> Matcher.quoteReplacement(real(block)));
    if (System.getProperty("pisa4j.updateDocs") != null) {
      Files.writeString(page, real);
    }
    assertThat(text(page)).as("%s; -Dpisa4j.updateDocs rewrites it", page).isEqualTo(real);
  }

  private String real(MatchResult block) {
    return block.group(1).equals("output")
        ? "```output\n" + here.read(".printed-" + block.start()) + "```"
        : block.group();
  }

  private Path launcher(String name, String before, List<String> command) {
    String words =
        command.stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path file = here.write(name, "#!/bin/sh\n" + before + "\nexec " + words + " \"$@\"\n");
    file.toFile().setExecutable(true);
    return file;
  }

  static Stream<Path> exampleStudies() {
    return files(Tools.ROOT.resolve("examples"), "toml").stream()
        .filter(file -> text(file).contains("[[selector]]"));
  }

  /** These take minutes at their real size. A shard checks the whole file, and makes few runs. */
  @ParameterizedTest
  @MethodSource("exampleStudies")
  void exampleStudiesRunWhenCut(Path study) {
    here.write(
        "study.toml",
        DEFAULT_PRESET.matcher(text(study)).replaceAll("$0set = { surrogates = 'off' }\n"));
    here.run("study study.toml --out out --runs 1 --evaluations 200 --in-process --shard 1/12")
        .succeeded();
  }

  /** Smoke runs have other budgets and no Optuna, whose columns come last. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "quality tuning held-out outside-tuning outside-held-out nearest-neighbour",
        "baselines",
        "budget small nearest-neighbour nearest-neighbour,surrogates=off,population=20",
        "speed solve hand-over archive scmga models",
        "reach",
        "slow"
      })
  void benchmarksRunAndWriteTheHeadingsOfTheFigures(String arguments) {
    launcher(".build/plain/bin/pisa4j", "", Cli.command(List.of()));
    Path bench =
        launcher(
            "bench",
            "export PISA4J_BENCH_SMOKE=1; unset PISA_PEERS",
            List.of(
                Jvm.executable(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dpisa4j.root=" + here.path(),
                "-cp",
                System.getProperty("java.class.path"),
                Bench.class.getName()));
    allSucceed(here.start(bench, arguments + " --csv=figures"));
    List<Path> written = files(here.resolve("figures"), "csv");
    assertThat(written).isNotEmpty();
    for (Path file : written) {
      Path kept = DOCS.resolve("figures").resolve(file.getFileName());
      if (Files.exists(kept)) {
        assertThat(headings(kept)).startsWith(headings(file));
      }
    }
  }

  private static String headings(Path table) {
    return text(table).lines().findFirst().orElseThrow().replaceAll(" at \\d+", "");
  }
}
