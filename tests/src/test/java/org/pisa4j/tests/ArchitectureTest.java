package org.pisa4j.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String SELECTORS = "org.pisa4j.internal.selectors..";
  private static final String[] VARIATORS = {
    "org.pisa4j.internal.variators..", "org.pisa4j.problem.."
  };
  private static final String MONITOR = "org.pisa4j.internal.monitor..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.pisa4j");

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
        .dependOnClassesThat(
            resideInAPackage(SELECTORS)
                .and(describe("are methods", type -> !type.getPackageName().endsWith(".pareto"))))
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
        .resideInAnyPackage(SELECTORS, VARIATORS[0], "..internal.random..")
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
