package org.pisa4j.tests.pisa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Tools;

/** Our processes beside ETH's own programs, on their stock parameter files. */
class EthProgramsIT extends InFolder {
  private void stock(String sample, String name) throws IOException {
    Files.write(here.resolve(name), Files.readAllBytes(Tools.sample("wire/params/" + sample)));
    if (sample.startsWith("dtlz") && !here.read(name).contains("use_symmetric")) {
      // The last version of that program needs this key, and earlier ones stop reading before it.
      here.write(name, here.read(name).strip() + "\nuse_symmetric_recombination 1\n");
    }
  }

  @ParameterizedTest
  @MethodSource("everySelector")
  void eachSelectorServesBothVariators(String selector) throws IOException {
    stock(selector.equals("ibea") ? "ibea_param.txt" : "nsga2_param.txt", "s.txt");
    for (String variator : List.of("dtlz", "knapsack")) {
      Path program = Tools.peer(variator);
      stock("PISA_cfg", variator + "_cfg");
      stock(variator + "_param.txt", "v.txt");
      here.write("v.txt", here.read("v.txt").replace("maxgen 1000", "maxgen 100"));
      allSucceed(
          here.start(program, "v.txt " + variator + "_ 0.01"),
          here.start("selector " + selector + " s.txt " + variator + "_ 0.01"));
      assertThat(here.lines(variator + "_output.txt"))
          .isBetween(20L, selector.equals("rpsga") ? 300L : 100L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga2", "spea2", "ibea"})
  void variatorServesEachSelector(String selector) throws IOException {
    Path program = Tools.peer(selector);
    stock(selector + "_param.txt", "s.txt");
    stock("dtlz_param.txt", "stock.txt");
    Map<String, Integer> problems =
        Map.of(
            here.read("stock.txt"),
            2,
            "problem osyczka2\nmaxgen 30",
            2,
            "problem extrusion\nmaxgen 5",
            5,
            "problem hpt\nmaxgen 5",
            3);
    problems.forEach(
        (text, dim) -> {
          here.cfg("PISA_", 40, dim);
          here.write("v.txt", text);
          here.write("PISA_sta", "7");
          here.write("dtlz_output.txt", "");
          allSucceed(
              here.start(program, "s.txt PISA_ 0.01"), here.start("variator v.txt PISA_ 0.01"));
          assertThat(here.lines("dtlz_output.txt")).as(text).isBetween(20L, 40L);
        });
  }

  private void monitored(String type) throws IOException {
    stock("PISA_cfg", "v_cfg");
    stock("PISA_cfg", "s_cfg");
    stock("dtlz2_param.txt", "v.txt");
    stock("spea2_param.txt", "s.txt");
    here.write("v_sta", "7");
    here.write("s_sta", "7");
    here.write(
        "m.txt",
        "seed 23\nnumberOfRuns 3\nnumberOfGenerations 12\noutputType "
            + type
            + "\noutputSet 4\ndebug 0\n");
  }

  @Test
  void ourPairRunsUnderTheirMonitor() throws IOException {
    Path monitor = Tools.peer("monitor");
    monitored("online");
    allSucceed(
        here.start(monitor, "v.txt v_ s.txt s_ m.txt mon 0.01"),
        here.start("variator v.txt v_ 0.01"),
        here.start("selector sphere s.txt s_ 0.01"));
    assertThat(FrontFile.read(here.resolve("mon.12")))
        .hasSize(3)
        .allMatch(run -> run.points().size() > 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "online", "offline"})
  void ourMonitorWritesWhatTheirsDoes(String type) throws IOException {
    Path theirs = Tools.peer("monitor");
    List<List<String>> outputs = new ArrayList<>();
    String arguments = "v.txt v_ s.txt s_ m.txt mon 0.01";
    for (boolean ours : new boolean[] {false, true}) {
      monitored(type);
      allSucceed(
          here.start(Tools.peer("dtlz"), "v.txt v_ 0.01"),
          here.start(Tools.peer("spea2"), "s.txt s_ 0.01"),
          ours ? here.start("monitor " + arguments) : here.start(theirs, arguments));
      UnaryOperator<String> rows =
          text ->
              type.equals("offline")
                  ? Stream.of(text.split("\n\n"))
                      .map(run -> run.lines().sorted().toList())
                      .toList()
                      .toString()
                  : text;
      outputs.add(
          Stream.of("0", "4", "8", "12", "txt")
              .map(ending -> rows.apply(here.read("mon." + ending)))
              .toList());
    }
    assertThat(outputs.get(1)).isEqualTo(outputs.get(0));
  }
}
