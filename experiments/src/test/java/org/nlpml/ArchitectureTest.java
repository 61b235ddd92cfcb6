package org.nlpml;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.nlpml");

  /** Each top-level package, and those that it may use besides the SPI, support and advice. */
  private static final String ARROWS =
      """
      spi:
      support:
      advice:
      data:
      numerics:
      settings:
      formula:
      yaml: formula
      datafile: formula numerics yaml settings
      plugin: datafile formula yaml settings
      physics: formula numerics settings
      model: formula yaml settings plugin data
      procedure: settings plugin data physics model
      model.line: yaml numerics settings plugin data physics model procedure
      model.medium: formula yaml numerics settings plugin data physics model procedure model.line
      model.box: formula yaml numerics settings plugin data physics model procedure model.line
      study: datafile formula yaml settings plugin data model
      results: yaml data
      report: formula yaml data model results
      run: datafile formula numerics yaml settings plugin data model study results report
      model.time: formula yaml numerics settings plugin data physics model procedure model.line model.medium model.box
      wiring: plugin model.time model.line model.medium model.box report run
      conformance: model.time formula yaml numerics settings plugin data physics model procedure model.line model.medium model.box wiring
      facade: plugin data model study results run wiring
      cli: formula yaml settings plugin data model study results report run wiring conformance
      kernels: numerics
      pml: numerics physics
      """;

  private static String layerOf(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    if (parts.length > 3 && parts[2].equals("model")) {
      return "model." + parts[3];
    }
    return parts.length > 2 ? parts[2] : "facade";
  }

  @Test
  void everyPackageUsesOnlyWhatItMay() {
    Map<String, List<String>> allowed = new HashMap<>();
    ARROWS
        .lines()
        .map(line -> List.of((line + " spi support advice").split(":? ", -1)))
        .forEach(words -> allowed.put(words.get(0), words));
    // Benchmarks time the insides of every layer, and nothing may use them.
    List<JavaClass> types =
        PRODUCT.stream().filter(type -> !layerOf(type).startsWith("bench")).toList();
    assertThat(types.stream().map(ArchitectureTest::layerOf).distinct())
        .contains("kernels", "pml")
        .isSubsetOf(allowed.keySet());
    Stream<String> strays =
        types.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("org.nlpml"))
            .filter(
                use ->
                    !allowed
                        .get(layerOf(use.getOriginClass()))
                        .contains(layerOf(use.getTargetClass())))
            .map(use -> use.getDescription());
    assertThat(strays).isEmpty();
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theSpiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.nlpml.spi")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.nlpml.spi", "java..", "org.jspecify.annotations")
        .check(PRODUCT);
  }

  @Test
  void theMathematicsAndThePluginsKnowNoGuice() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..physics..", "..numerics..", "..data..", "..kernels..", "..pml..", "org.nlpml")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheWiringMakesAnInjector() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.nlpml.wiring")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Guice.class, Injector.class)
        .check(PRODUCT);
  }
}
