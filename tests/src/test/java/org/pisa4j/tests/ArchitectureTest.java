package org.pisa4j.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;
import org.pisa4j.tests.support.Tools;

class ArchitectureTest {
  private static final String SELECTORS = "org.pisa4j.internal.selectors..";
  private static final String[] VARIATORS = {
    "org.pisa4j.internal.variators..", "org.pisa4j.problem.."
  };
  private static final String MONITOR = "org.pisa4j.internal.monitor..";
  private static final String[] ASSESS = {"org.pisa4j.internal.assess..", "org.pisa4j.indicator.."};
  private static final Path ROOT = Tools.ROOT;
  private static final int MOST_FILES = 20;

  /** A problem's parts belong together, however many they are. */
  private static final List<String> PROBLEMS = List.of("benchmarks", "extrusion", "hpt");

  /**
   * Each Maven module and those right below it. The engine finds the selectors only at run time.
   */
  private static final Map<String, List<String>> MODULES =
      Map.of(
          "protocol", List.of(),
          "selectors", List.of("protocol"),
          "variators/problem", List.of("protocol"),
          "variators/builtin", List.of("variators/problem"),
          "variators/simulator", List.of("variators/problem"),
          "variators/run", List.of("variators/simulator"),
          "variators/spark", List.of("variators/run"),
          "pisa-monitor/assess", List.of("variators/builtin"),
          "pisa-monitor/engine", List.of("variators/run"),
          "pisa-monitor/app", List.of("pisa-monitor/engine", "pisa-monitor/assess"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.pisa4j");

  /** The source files of each of a module's packages. */
  private static Map<String, List<Path>> packages(String module) throws IOException {
    Path sources = ROOT.resolve(module).resolve("src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .collect(
              Collectors.groupingBy(
                  file ->
                      sources
                          .relativize(file.getParent())
                          .toString()
                          .replace(File.separatorChar, '.')));
    }
  }

  private static Stream<String> withAllBelow(String module) {
    return Stream.concat(
        Stream.of(module), MODULES.get(module).stream().flatMap(ArchitectureTest::withAllBelow));
  }

  /** The arrows that docs/architecture.md draws. */
  @Test
  void modulesDependOnlyDownwards() throws IOException {
    Map<String, String> moduleOf = new HashMap<>();
    for (String module : MODULES.keySet()) {
      for (String name : packages(module).keySet()) {
        assertThat(moduleOf.put(name, module)).as("another module with %s", name).isNull();
      }
    }
    for (JavaClass type : PRODUCT) {
      assertThat(moduleOf).containsKey(type.getPackageName());
      List<String> allowed = withAllBelow(moduleOf.get(type.getPackageName())).toList();
      assertThat(type.getDirectDependenciesFromSelf())
          .filteredOn(
              use -> {
                String module = moduleOf.get(use.getTargetClass().getPackageName());
                return module != null && !allowed.contains(module);
              })
          .isEmpty();
    }
  }

  @Test
  void packagesAreSmall() throws IOException {
    Map<String, Integer> large = new TreeMap<>();
    for (String module : MODULES.keySet()) {
      packages(module).forEach((name, files) -> large.put(name, files.size()));
    }
    large.values().removeIf(files -> files <= MOST_FILES);
    PROBLEMS.forEach(problem -> large.remove("org.pisa4j.internal.variators." + problem));
    assertThat(large).as("packages of more than %d files", MOST_FILES).isEmpty();
  }

  @Test
  void protocolKnowsNoSlurm() throws IOException {
    for (Path file : packages("protocol").values().stream().flatMap(List::stream).toList()) {
      assertThat(file)
          .content(StandardCharsets.UTF_8)
          .doesNotContainPattern("(?i)slurm|\\b(sbatch|srun|scancel)\\b");
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.pisa4j.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void assessmentStartsNoProcess() {
    noClasses()
        .that()
        .resideInAnyPackage(ASSESS)
        .should()
        .dependOnClassesThat(
            resideInAPackage("..internal.process..").or(equivalentTo(ProcessBuilder.class)))
        .check(PRODUCT);
  }

  /** Below the configuration, only a provider's own keys are still text. */
  @Test
  void aRunUnderWayLooksUpNoKey() {
    noClasses()
        .that()
        .resideInAnyPackage("..monitor.launch..", "..monitor.store..", "..variators.journal..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Settings.class, Parameter.class)
        .check(PRODUCT);
  }

  @Test
  void onlyTheMonitorKnowsTheWire() {
    noClasses()
        .that()
        .resideOutsideOfPackages(MONITOR, "..wire..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.pisa4j.internal.wire..")
        .check(PRODUCT);
  }

  @Test
  void theRelayKnowsNoProblem() {
    noClasses()
        .that()
        .resideInAPackage("..monitor.relay..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(VARIATORS)
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineKnowsItsParserAndNothingKnowsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..monitor.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "..monitor.cli..")
        .check(PRODUCT);
    noClasses().should().dependOnClassesThat().resideInAPackage("..spark..").check(PRODUCT);
  }

  @Test
  void publicSignaturesNameNothingInternal() {
    noCodeUnits()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..internal..")
        .should()
        .haveRawReturnType(resideInAPackage("org.pisa4j.internal.."))
        .orShould()
        .haveRawParameterTypes(
            describe(
                "are internal",
                types -> types.stream().anyMatch(resideInAPackage("org.pisa4j.internal.."))))
        .check(PRODUCT);
  }

  /** The last bit of these differs between processors, and a journal must replay on any. */
  @Test
  void whatDecidesADesignAvoidsMath() {
    noClasses()
        .that()
        .resideInAnyPackage(SELECTORS, VARIATORS[0], "..internal.random..", "..internal.pareto..")
        .should()
        .callMethodWhere(
            describe(
                "is inexact",
                call ->
                    call.getTargetOwner().isEquivalentTo(Math.class)
                        && call.getName().matches("pow|exp.*|log.*|a?(sin|cos|tan).*|cbrt|hypot")))
        .check(PRODUCT);
  }
}
