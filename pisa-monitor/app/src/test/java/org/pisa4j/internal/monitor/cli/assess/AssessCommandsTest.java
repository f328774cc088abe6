package org.pisa4j.internal.monitor.cli.assess;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.assess.files.AssessmentFiles;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;
import picocli.CommandLine;

/** In the command lines here, "~" stands for the test's folder. */
class AssessCommandsTest {
  private record Printed(String out, String err) {
    double[] values() {
      return out.lines().mapToDouble(Double::parseDouble).toArray();
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("two"), "1 3\n3 1\n5 0\n0 4\n6 6\n\n5 0\n6 6\n");
    Files.writeString(folder.resolve("one"), "1 3\n2 2\n3 1\n");
    Files.writeString(folder.resolve("worse"), "2 6\n3 3\n6 2\n");
    Files.writeString(folder.resolve("cube"), "-1 -2 -3\n-3 -2 -1\n");
  }

  private Printed run(String line) {
    String[] words =
        Arrays.stream(line.split(" +"))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    Runnable command = words[0].equals("compare") ? new CompareCommand() : new IndicatorCommand();
    new CommandLine(command).parseArgs(Arrays.copyOfRange(words, 1, words.length));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      command.run();
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
    return new Printed(out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void printsOneValueForEachRunAndSaysWhatItLeftOut() {
    Printed printed = run("indicator hv --reference-point 4,4 ~/two");
    assertThat(printed.out()).isEqualTo("5\n0\n");
    assertThat(printed.err()).contains("left out 5 of 7 points", "(4, 4)");
    assertThat(run("indicator HV --reference-point -0.5,0,0 ~/cube").out()).isEqualTo("7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x f1 f2/0.9 1 3/0.5 3 1/0.1 3.5 3.5 | count | 2 | taken to be 'f1' and 'f2'",
        "0.9 1 3/0.5 3 1 | hv --reference-point 4,4 --columns 2,3 | 5 |",
        "1,3/3,1 | hv --reference-point 4,4 --columns 1,2 | 5 |",
        "0,1/1.0,3.0/3.0,1.0 | hv --reference-point 4,4 | 5 | taken as the header",
        "0,1/0.5,0.5/1,0 | hv --reference-point 4,4 | 15.25 | give --columns 0,1",
        "0,1/1.5,3.5/3.5,1.5 | hv --reference-point 4,4 --columns 0,1 | 2.25 |",
        "id,mass,gain/a,1,3/b,3,5 | hv --reference-point 4,2 --columns MASS,gain --maximise 3 | 5 |",
        "who,a,b/q,1,3/p,2,2/q,3,1 | hv --reference-point 4,4 --run-column who | 5/4 | 'a' and 'b'",
        "1 3 1/3 1 1/2 2 2/1 1 2 | count | 3 | column 3 counts up",
        "f1,f2/1,3//3,1 | count | 1/1 | into 2 runs",
        "1 3/# two/2 2 | count | 2 | does not end the run",
        "values_0,values_1,system_attrs_constraints/1,3,\"(0.0, -1.0)\"/3,1,[np.float64(-2.0)]/0,0,\"(-1.0, 0.5)\"/1,1, | hv --reference-point 4,4 | 5 | 2 of 4 rows as infeasible",
        "%eval_id obj_fn_1 obj_fn_2 nln_ineq_con_1/1 1 3 -1/2 0 0 3 | hv --reference-point 4,4 | 16 | --feasible 'nln_ineq_con_1<=0'",
        "f1 f2 g1 s/1 3 -1 ok/0 0 3 ok/0 0 0 bad | hv --reference-point 4,4 --feasible g1<=0,s=OK | 3 | as infeasible",
        "# Objectives = 2/# Constraints = 1/1 3 0/0 0 2 | hv --reference-point 4,4 --columns 1,2 | 16 | column 3 are not checked",
        "f1,f2,feasible/1,3,1/0,0,0 | hv --reference-point 4,4 | 16 | 'feasible=VALUE'",
        "values_loss,values_mass/1,3 | hv --reference-point 5,3 --columns mass,loss | 4 |",
        "algo,f1,f2/a,1,3/b,3,1 | count | 2 | --selector-column",
        "run,f1,f2/1,1,3/3,3,1 | count --run-column run | 1/1 | no row of run 2",
        "1 3//2 2///3 1 | count | 1/1/1 | p:5: more lines part two runs",
        "1 3/3 1/3 1/9 9 | gd --reference-set ~/one | 0 | left out 2 points"
      })
  void flagsSettleWhatAFileLeavesOpen(
      String lines, String flags, String values, @Nullable String warning) throws IOException {
    Files.writeString(folder.resolve("p"), lines.replace('/', '\n'));
    Printed printed = run("indicator " + flags + " ~/p");
    assertThat(printed.out()).isEqualTo(values.replace('/', '\n') + "\n");
    if (warning == null) {
      assertThat(printed.err()).isEmpty();
    } else {
      assertThat(printed.err()).contains(warning);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f1,f2,design", "mass,cost,design", "design,cost,design_"})
  void aDesignsNumberIsNeitherObjectiveNorConstraint(String header) throws IOException {
    Files.writeString(folder.resolve("nondominated.csv"), header + "\n1,3,7\n3,1,2\n3,3,1\n");
    Printed alone = run("indicator hv --reference-point 4,4 ~/nondominated.csv");
    assertThat(alone.out()).isEqualTo("5\n");
    assertThat(alone.err()).doesNotContain("constraint", "'design_'", "and 'design'");
    assertThat(run("indicator igd --columns 1,2 --reference-set ~/nondominated.csv ~/one").out())
        .isEqualTo("0\n");
    run("compare --out ~/o --indicators count a=~/nondominated.csv b=~/one");
    assertThat(folder.resolve("o/indicators.csv")).content().contains("a,1,count,2", "b,1,count,3");
  }

  @Test
  void aLimitThatCouldBeMisreadIsRefused() throws IOException {
    Files.writeString(folder.resolve("a"), "mass,cost,stress\n1,3,9\n0,0,300\n");
    Files.writeString(folder.resolve("b"), "mass,cost\n2,2\n");
    Files.writeString(folder.resolve("c"), "mass,cost,stress\n1,3,(300)\n");
    String both = "compare --out ~/o --columns mass,cost a=~/a b=~/b --feasible ";
    assertThat(run(both + "stress<=235").out()).contains("b: has no column 'stress'");
    assertThatThrownBy(() -> run(both + "stres<=235"))
        .hasMessage("--feasible: no file has a column 'stres'");
    String count = "indicator count --feasible stress<=235 ";
    assertThatThrownBy(() -> run(count + "~/b")).hasMessageContaining("no file has a column");
    assertThatThrownBy(() -> run(count + "~/a")).hasMessageContaining("would be an objective too");
    assertThatThrownBy(() -> run(count + "--columns mass,cost ~/c"))
        .hasMessageContaining("c:2: expected a constraint's value, got '(300)'");
  }

  @Test
  void aRunsFolderStandsForItsFrontWithItsSenses() throws IOException {
    Path run = Files.createDirectory(folder.resolve("run"));
    ProblemDescription problem =
        new ProblemDescription(
            List.of(Domain.of(Variable.real("x", 0, 1))),
            List.of(Objective.minimise("mass"), Objective.maximise("gain")),
            List.of(),
            false,
            List.of());
    new RunRecord(
            "p",
            9,
            new RunIdentity(List.of(), "nsga2", new TreeMap<>()),
            problem,
            RunCounts.NONE,
            true,
            true)
        .write(run);
    Files.writeString(run.resolve("front.csv"), "x,mass,gain,design\n0.9,1,3,8\n0.5,3,5,2\n");
    Files.writeString(run.resolve("front.txt"), "1 -3\n3 -5\n");
    assertThat(run("indicator hv --reference-point 4,2 --feasible x<=0.6 ~/run").out())
        .isEqualTo("3\n");
    Files.writeString(folder.resolve("rival"), "1 3 0\n0 9 1\n");
    String beside = "compare --out ~/o --indicators count a=~/run b=~/rival --feasible 3<=0 ";
    assertThat(run(beside + "--columns 1,2 --maximise 2").out())
        .contains("keeps its own objectives");
    assertThat(folder.resolve("o/indicators.csv")).content().contains("a,1,count,2", "b,1,count,1");
    assertThatThrownBy(() -> run("indicator count ~/run --columns mass,gian"))
        .hasMessage("--columns: fits no file; expected some of 'mass' and 'gain'");
    assertThatThrownBy(() -> run("compare --out ~/o a=~/run a=~/run/front.csv"))
        .hasMessageContaining("given twice");
    Files.writeString(folder.resolve("best"), "1 4\n3 6\n");
    for (String source : List.of("~/run", "~/run/front.csv", "~/run/front.txt --maximise gain")) {
      assertThat(run("indicator hv --reference-point 4,2 " + source).out()).isEqualTo("5\n");
      assertThat(run("indicator eps-add --reference-set ~/best " + source).out()).isEqualTo("1\n");
    }
    assertThatThrownBy(() -> run("compare --out ~/o a=~/run b=~/best"))
        .hasMessageContaining("give --maximise");
    assertThat(run("compare --out ~/o --columns mass,gain --maximise gain a=~/run b=~/best").out())
        .contains("b leads", "best (1, 6), worst (3, 3)");
  }

  @Test
  void aStudysFoldersHaveTheSensesOfARunsFolder() throws IOException {
    Files.writeString(
        folder.resolve("study.json"),
        """
        {"format": 1, "runs": 1, "indicators": ["hv"], "scaling": "front", "hv_reference": 1.1,
         "test": "mann-whitney", "alpha": 0.05, "problems": [{"label": "p", "objectives": [
          {"name": "mass", "unit": "", "sense": "min"}, {"name": "gain", "unit": "", "sense": "max"}],
          "benchmark": {}, "reference": [], "selectors": []}]}
        """);
    Path results = Files.createDirectories(folder.resolve("p/s/run-1-d/9"));
    Files.writeString(results.resolve("front.csv"), "seed,mass,gain\n0.9,1,3\n0.5,3,5\n");
    Files.writeString(folder.resolve("p/s/front.txt"), "1 -3\n3 -5\n\n");
    for (String source :
        List.of("~/p/s", "~/p/s/front.txt --maximise 2", "~/p/s/run-1-d/9/front.csv")) {
      assertThat(run("indicator hv --reference-point 4,2 " + source))
          .isEqualTo(new Printed("5\n", ""));
    }
    Printed plain = run("indicator hv --reference-point 4,-2 ~/p/s/front.txt");
    assertThat(plain.out()).isEqualTo("5\n");
    assertThat(plain.err()).contains("holds gain negated");
  }

  @Test
  void headersAreMatchedByNameWhereTheyNameTheSameObjectives() throws IOException {
    Files.writeString(folder.resolve("a"), "cost,loss\n10,1\n");
    Files.writeString(folder.resolve("swapped"), "values_Loss,values_cost\n1,10\n");
    Files.writeString(folder.resolve("other"), "price,error\n13,5\n");
    assertThat(run("indicator igd --reference-set ~/swapped ~/a").out()).isEqualTo("0\n");
    assertThat(run("indicator igd --reference-set ~/other ~/a").out()).isEqualTo("5\n");
    assertThat(run("compare --out ~/o A=~/a B=~/swapped C=~/other").out())
        .contains("A and B lead", "C: the objectives 'price' and 'error' are matched by position");
  }

  @Test
  void oneTableMayHoldAllSelectorsAndItsRunsArePairedByLabel() throws IOException {
    Files.writeString(
        folder.resolve("long"), "algo,run,f1,f2\na,x,1,1\na,y,2,2\nb,y,,\nb,x,1,2\nb,x,2,1\n");
    String line = "compare --out ~/o --indicators count --run-column run --selector-column algo ";
    run(line + "a=~/long b=~/long");
    assertThat(folder.resolve("o/indicators.csv")).content().contains("b,1,count,2", "b,2,count,0");
    assertThat(folder.resolve("o/report.html")).content().contains("b: left out 1 of 3 rows");
    assertThatThrownBy(() -> run(line + "c=~/long")).hasMessageContaining("unknown label 'c'");
  }

  @Test
  void aRepeatedLabelAddsRuns() throws IOException {
    Files.writeString(folder.resolve("a"), "1 1\n");
    Files.writeString(folder.resolve("b"), "1 3\n3 1\n\n1 3\n2 2\n3 1\n");
    run("compare --out ~/o --indicators count x=~/a y=~/a x=~/b");
    assertThat(folder.resolve("o/indicators.csv"))
        .content()
        .contains("x,1,count,1", "x,2,count,2", "x,3,count,3", "y,1,count,1");
  }

  @Test
  void headingsThatMatchInPartKeepTheirNames() throws IOException {
    Files.writeString(folder.resolve("a"), "cost,mass,co2\n1,5,9\n");
    Files.writeString(folder.resolve("b"), "mass,cost,emissions\n5,1,7\n");
    Printed printed = run("indicator igd --reference-set ~/b ~/a");
    assertThat(printed.out()).isEqualTo("2\n");
    assertThat(printed.err()).contains("'emissions' are matched by position with 'co2'");
    Files.writeString(folder.resolve("a"), "f1,f2\n1,9\n");
    Files.writeString(folder.resolve("b"), "f0,f1\n1,9\n");
    assertThat(run("indicator igd --reference-set ~/b ~/a").out()).isEqualTo("0\n");
    Files.writeString(folder.resolve("a"), "y[1],y[2],cost\n1,9,5\n");
    Files.writeString(folder.resolve("b"), "cost,y[0],y[1]\n5,1,9\n");
    assertThat(run("indicator igd --reference-set ~/b ~/a").out()).isEqualTo("0\n");
  }

  @Test
  void failedEvaluationsAreLeftOutWithAWarning() throws IOException {
    Files.writeString(folder.resolve("nan"), "1 2\nNaN 0\n2 1\nInfinity 0\n");
    Printed printed = run("indicator hv --reference-point 3,3 ~/nan");
    assertThat(printed.out()).isEqualTo("3\n");
    assertThat(printed.err()).contains("nan:2: left out 2 of 4 rows as failed");
  }

  @ParameterizedTest
  @CsvSource({
    "eps-add, 2",
    "eps-mult, 2",
    "gd, 2.5795896",
    "igd, 1.8047379",
    "igd-plus, 1.8047379",
    "gd-rms, 2.7080128",
    "tol5, 3.1622777",
    "count, 3",
    "isc, 0",
    "covered, 1",
    "coverage, 0",
    "spacing, 0",
    "spread, 0.2965856",
    "hv-roi, 0",
    "r2, 1.0950499"
  })
  void eachNameRunsItsIndicator(String name, double expected) {
    assertThat(run("indicator " + name + " --reference-set ~/one ~/worse").values())
        .containsExactly(new double[] {expected}, within(1e-7));
  }

  @ParameterizedTest
  @EnumSource
  void theHelpNamesEveryIndicator(Indicator indicator) {
    assertThat(
            new CommandLine(new IndicatorCommand())
                .getCommandSpec()
                .positionalParameters()
                .get(0)
                .description()[0]
                .split("[ ,.]"))
        .contains(indicator.key());
  }

  @Test
  void aBenchmarkGivesTheExactDistanceToItsFront() throws IOException {
    Files.writeString(folder.resolve("out"), "1 2 2\n7 0 0\n");
    assertThat(run("indicator gd-rms --problem DTLZ2 ~/out").values())
        .containsExactly(new double[] {Math.sqrt(20)}, within(1e-8));
  }

  @Test
  void aPooledReferenceIsAnnounced() {
    Printed printed = run("indicator eps-add ~/two");
    assertThat(printed.out()).isEqualTo("0\n5\n");
    assertThat(printed.err()).contains("the reference set is the pooled front");
  }

  @Test
  void anEstimateIsLabelledAndCanBeMadeExact() {
    Random random = new Random(1);
    double[][] sphere = new double[21][21];
    for (double[] point : sphere) {
      Arrays.setAll(point, j -> Math.abs(random.nextGaussian()));
      double length = Math.sqrt(Arrays.stream(point).map(v -> v * v).sum());
      Arrays.setAll(point, j -> point[j] / length);
    }
    FrontFile.write(folder.resolve("many"), List.of(RunResult.of(1, List.of(sphere))));
    String line = "indicator hv ~/many --reference-point 1.1" + ",1.1".repeat(20);
    Printed estimate = run(line);
    Printed exact = run(line + " --exact");
    assertThat(estimate.err()).contains("run 1 is a Monte Carlo estimate with standard error");
    assertThat(exact.err()).isEmpty();
    assertThat(estimate.values()[0] / exact.values()[0]).isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "indicator hvv ~/one                              | did you mean 'hv'",
        "indicator hv ~/one                               | hv needs --reference-point",
        "indicator hv ~/none --reference-point 1,1        | no such file",
        "indicator hv ~/one --reference-point 1,1,1       | --reference-point has 3 values, but",
        "indicator hv ~/one --reference-point 1,nan       | expected finite numbers",
        "indicator count ~/one --columns 1,3 | from 1 to 2, got '3'",
        "indicator count ~/one --columns 1 --maximise 2 | is no objective",
        "indicator count ~/one --feasible 1<0 | expected COLUMN<=NUMBER",
        "indicator count ~ | is a folder with no front.txt",
        "indicator igd ~/one | igd needs --reference-set",
        "indicator igd ~/one --reference-set ~/cube       | cube has 3 objectives, but",
        "indicator eps-mult ~/two --reference-set ~/one   | needs positive values",
        "indicator igd ~/cube --problem zdt1              | zdt1 has 2 objectives",
        "indicator igd ~/one --problem tsp                | front of tsp is not known",
        "compare --out ~/o ~/one                          | expected LABEL=POINTS.txt",
        "compare --out ~/o a=~/one a=~/./one              | given twice",
        "compare --out ~/o a=~/one b=~/cube               | cube has 3 objectives, but",
        "compare --out ~/o a=~/one --test wilcox          | did you mean 'wilcoxon'",
        "compare --out ~/o a=~/one --alpha 5              | alpha must be",
        "compare --out ~/one a=~/one                      | a file is in the way"
      })
  void mistakesAreRefusedBeforeAnyWork(String line, String message) {
    assertThatThrownBy(() -> run(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("o")).doesNotExist();
  }

  @Test
  void compareWritesTheSameBytesInAnyLocale() throws IOException {
    Printed printed = run("compare --out ~/en A=~/worse B=~/one");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      run("compare --out ~/de A=~/worse B=~/one");
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(printed.out()).contains("too few runs", "0.53", "1.09", "(6.5, 6.5)");
    assertThat(Files.readString(folder.resolve("en/report.html"))).contains("too few runs");
    for (String name : AssessmentFiles.NAMES) {
      assertThat(folder.resolve("de/" + name)).hasSameBinaryContentAs(folder.resolve("en/" + name));
    }
  }

  @Test
  void compareReplacesOnlyItsOwnFiles() throws IOException {
    run("compare --out ~/o A=~/worse B=~/one");
    run("compare --out ~/o --indicators count C=~/one");
    assertThat(folder.resolve("o/indicators.csv"))
        .hasContent("problem,selector,run,indicator,value\nproblem,C,1,count,3\n");

    Files.writeString(folder.resolve("report.html"), "a study's");
    assertThatThrownBy(() -> run("compare --out ~ A=~/one")).hasMessageContaining("another --out");
    assertThat(folder.resolve("report.html")).hasContent("a study's");
  }
}
