package org.pisa4j.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

class ArchitectureTest {
  private static final String SELECTORS = "org.pisa4j.internal.selectors..";
  private static final String[] VARIATORS = {
    "org.pisa4j.internal.variators..", "org.pisa4j.problem.."
  };
  private static final String MONITOR = "org.pisa4j.internal.monitor..";
  private static final String[] ASSESS = {"org.pisa4j.internal.assess..", "org.pisa4j.indicator.."};
  private static final String[] ENGINE = {
    "..monitor.configuration..",
    "..monitor.launch..",
    "..monitor.relay..",
    "..monitor.store..",
    "org.pisa4j.solve.."
  };
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.pisa4j");

  /** The arrows that docs/architecture.md draws. */
  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("app")
        .definedBy(
            "..monitor.cli..", "..monitor.solve..", "..monitor.study..", "..monitor.report..")
        .layer("engine")
        .definedBy(ENGINE)
        .layer("assess")
        .definedBy(ASSESS)
        .layer("selectors")
        .definedBy(SELECTORS)
        .layer("variators")
        .definedBy(VARIATORS)
        .layer("protocol")
        .definedBy(
            "org.pisa4j.protocol..",
            "..internal.details..",
            "..internal.parameters..",
            "..internal.hypervolume..",
            "..internal.pareto..",
            "..internal.process..",
            "..internal.random..",
            "..internal.text..",
            "..internal.wire..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("assess")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("selectors")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("variators")
        .mayOnlyBeAccessedByLayers("app", "engine", "assess")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesOfAModuleHaveNoCycles() {
    for (String module : List.of("monitor", "assess", "variators", "selectors")) {
      slices()
          .matching("org.pisa4j.internal." + module + ".(*)..")
          .should()
          .beFreeOfCycles()
          .check(PRODUCT);
    }
    slices()
        .matching(
            "org.pisa4j.internal.(details|hypervolume|parameters|pareto|process|random|text|wire)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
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
  void selectorsAndVariatorsKnowNeitherEachOtherNorFiles() {
    noClasses()
        .that()
        .resideInAPackage(SELECTORS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(VARIATORS)
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage(VARIATORS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SELECTORS)
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages(MONITOR, "..wire..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.pisa4j.internal.wire..")
        .check(PRODUCT);
  }

  @Test
  void monitorKnowsNoMethodAndItsRelayNoProblem() {
    noClasses()
        .that()
        .resideInAPackage(MONITOR)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SELECTORS)
        .check(PRODUCT);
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
