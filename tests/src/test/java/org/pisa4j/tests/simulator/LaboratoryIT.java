package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/** A laboratory's sheets: no experiment is asked for twice, or counted twice. */
class LaboratoryIT extends InFolder {
  private static final String ASK = "ask --problem lab.toml --out lab ";

  @BeforeEach
  void writeTheProblem() {
    here.write(
        "lab.toml",
        """
        variable = [{name = "conc", unit = "M", lower = 0.1, upper = 2}, {name = "solids", lower = 5, upper = 60}]
        objective = [{name = "yield", unit = "%", sense = "max", offset = 100}, {name = "cost"}]
        """);
  }

  private Running.Ended tell(String sheet) {
    here.write("told.csv", sheet);
    return here.run("tell --problem lab.toml --out lab told.csv");
  }

  private List<String> ask(String flags) {
    return here.run(ASK + flags).succeeded().out().lines().skip(1).toList();
  }

  private static double[] numbers(String row) {
    return Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  private static void requireApart(List<double[]> designs) {
    for (int i = 0; i < designs.size(); i++) {
      double[] one = designs.get(i);
      assertThat(designs.subList(0, i))
          .noneMatch(
              other -> IntStream.range(0, 4).allMatch(v -> Math.abs(one[v] - other[v]) <= 1e-6));
    }
  }

  /** Its best mixtures are corners, onto which repairs lead many proposals. */
  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "nsga2 --population 8"})
  void noMixtureIsTriedTwice(String selector) {
    here.write(
        "lab.toml",
        """
        command = ["sh", "-c", "while read a rest; do echo $a; done"]
        variable = [{name = "a", lower = 0, upper = 1}, {name = "b", lower = 0, upper = 1}, {name = "c", lower = 0, upper = 1}, {name = "d", lower = 0, upper = 1}]
        objective = [{name = "f"}, {name = "g", formula = "b + c + 2 * d"}]
        constraint = [{name = "sum", formula = "a + b + c + d", satisfied = "=1"}]
        """);
    List<double[]> asked = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      List<String> rows = ask("--count 10 --evaluations 60 --selector " + selector);
      rows.forEach(row -> asked.add(numbers(row)));
      tell(rows.stream()
              .map(row -> row + "," + numbers(row)[0] + "\n")
              .collect(Collectors.joining("", "a,b,c,d,f\n", "")))
          .succeeded();
    }
    assertThat(asked).hasSize(60);
    requireApart(asked);
    here.run(
            "solve --problem lab.toml --out solved --in-process --evaluations 60 --selector "
                + selector)
        .succeeded();
    requireApart(Plane.rows(here, "solved/evaluations.csv"));
  }

  @Test
  void aRowThatIsCompletedLaterCountsOnce() {
    String header = "conc,solids,yield,cost,failure\n";
    tell(header + "0.5,40,28,,\n0.7,40,,2,\n0.7,40,30,,\n").succeeded();
    tell(header + "0.5,40,29,3.5,\n").failed(2, "told.csv:2: design 1 is known with the values 28");
    assertThat(tell(header + "0.5,40,,3.5,\n").succeeded().out()).contains("from 2 evaluations");
    assertThat(here.read("lab/evaluations.csv"))
        .contains("\n0.5,40,28,3.5,0,,1\n", "\n0.7,40,30,2,0,,2\n")
        .hasLineCount(3);
    assertThat(tell("conc,solids,yield,cost\n0.5,40,28,\n").succeeded().out())
        .startsWith("0 new results");
    tell("conc,solids,yield,cost\n0.9,40,1,9\n").succeeded();
    String page = here.read("lab/report.html");
    here.run("report lab").succeeded();
    assertThat(here.read("lab/report.html"))
        .as("the page that tell wrote has all rows")
        .isEqualTo(page);
  }

  @Test
  void unitsAreReadWhereTheyAreTheProblemsAndRowsThatAreNotDoneStayPending() {
    List<String> asked = ask("--count 2");
    assertThat(
            tell("Conc (M),solids [wt%],yield,cost (€),state\n0.5 M,40,28%,3.5 €,\n"
                    + asked.get(0)
                    + ",PENDING,PENDING,\n"
                    + asked.get(1)
                    + ",,,running\n")
                .succeeded()
                .out())
        .startsWith("1 new result; 2 pending");
    tell("conc,solids,yield,cost\n0.6,30%,20,5%\n").succeeded();
    assertThat(here.read("lab/evaluations.csv")).contains("\n0.5,40,28,3.5,", "\n0.6,30,20,5,");
    tell("conc (mM),solids,yield,cost\n1,40,1,1\n")
        .failed(2, "told.csv:1: the column 'conc (mM)' must be in 'M'");
    tell("conc (M),conc (mM),solids,yield,cost\n1,1000,40,1,1\n").failed(2, "'conc' stands twice");
    tell("conc,solids,yield,cost\n1 mM,40,1,1\n").failed(2, "told.csv:2: 'conc' must be a number");
    tell("conc,solids,yield,cost\n1,40,1,5%\n1,41,1,0.05\n")
        .failed(2, "has a % here, and none on line 3");
    tell("conc,solids,yield,cost\n1,70%,1,1\n").failed(2, "'70%' may be 70 or a hundredth of that");
  }

  @Test
  void aNumberSettlesItsDesignWithTheRealAmountsAndAnotherMayBeWithdrawn() {
    List<String> asked = ask("--count 3 --numbers");
    double[] plan = numbers(asked.get(1));
    String real = String.format(Locale.ROOT, "%.3f1,%.2f1", plan[0] * 1.05, plan[1] * 0.95);
    String sheet = "conc,solids,design,yield,cost\n" + real + ",2,30,4\n";
    assertThat(tell(sheet).succeeded().out())
        .startsWith("1 new result, 1 stored as made in place of the plan; 2 pending");
    assertThat(here.read("lab/evaluations.csv")).endsWith("\n" + real + ",30,4,0,,2\n");
    assertThat(tell(sheet).succeeded().out()).startsWith("0 new results");
    tell(sheet.replace(real, "1.01,33.3")).failed(2, "design 2 is known with the variables");

    here.run(ASK + "--withdraw 2").failed(2, "design 2 is not pending");
    assertThat(ask("--withdraw 1 --numbers")).containsExactly(asked.get(2));
    tell("conc,solids,yield,cost\n" + plan[0] + "," + plan[1] + ",31,4\n").succeeded();
    assertThat(here.read("lab/evaluations.csv")).endsWith(",31,4,0,,4\n");
    assertThat(ask("--numbers").get(0)).endsWith(",5");
  }

  @Test
  void theRealAmountsReplaceAFailureThatWasToldForThePlan() {
    double[] plan = numbers(ask("--numbers").get(0));
    String header = "conc,solids,design,yield,cost\n";
    tell(header + plan[0] + "," + plan[1] + ",1,,\n").succeeded();
    String real = String.format(Locale.ROOT, "%.3f1,%.2f1", plan[0] * 1.05, plan[1] * 0.95);
    tell(header + real + ",1,30,4\n").succeeded();
    assertThat(here.read("lab/evaluations.csv").lines().skip(1))
        .containsExactly(real + ",30,4,0,,1");
    assertThat(here.read("lab/report.html")).doesNotContain("lacks designs");
    assertThat(ask("--numbers").get(0)).endsWith(",2");
  }

  @Test
  void numbersThatAskNeverPrintedSettleNothing() {
    List<String> asked = ask("");
    double[] plan = numbers(asked.get(0));
    tell("conc,solids,yield,cost,design\n" + plan[0] * 1.05 + "," + plan[1] + ",1,1,1\n")
        .succeeded();
    assertThat(ask("--pending")).isEqualTo(asked);
  }

  @Test
  void anotherRunsFrontSettlesNothingByItsNumbers() {
    List<String> asked = ask("--count 12 --numbers");
    tell(IntStream.rangeClosed(1, 12)
            .mapToObj(n -> (0.15 * n) + ",10," + n + "," + n + "," + n + "\n")
            .collect(Collectors.joining("", "conc,solids,yield,cost,design\n", "")))
        .succeeded();
    assertThat(ask("--pending --numbers")).isEqualTo(asked);
    assertThat(here.lines("lab/evaluations.csv")).isEqualTo(13);
  }
}
