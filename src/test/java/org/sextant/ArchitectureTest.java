package org.sextant;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sextant.domain.Internal;
import org.sextant.engine.document.Node;

class ArchitectureTest {
    private static final String[] ENGINE_API = Stream.of(
                    "unit", "document", "parameter", "study", "result", "run", "track", "table", "sheet", "bundle")
            .map(name -> "org.sextant.engine." + name)
            .toArray(String[]::new);

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.sextant");

    @Test
    void reportsAndDomainKnowOnlyTheEngine() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.sextant.engine..")
                .layer("reports")
                .definedBy("org.sextant.reports..")
                .layer("domain")
                .definedBy("org.sextant.domain..")
                .layer("ui")
                .definedBy("org.sextant.ui..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("reports")
                .mayOnlyAccessLayers("engine")
                .whereLayer("domain")
                .mayOnlyAccessLayers("engine")
                .check(PRODUCT);
    }

    @Test
    void otherModulesUseOnlyTheEnginesApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sextant.engine..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.sextant.engine..").and(not(resideInAnyPackage(ENGINE_API))))
                .check(PRODUCT);
    }

    @Test
    void engineAndReportsWorkWithoutSpring() {
        noClasses()
                .that()
                .resideInAnyPackage("org.sextant.engine..", "org.sextant.reports..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "com.vaadin..")
                .check(PRODUCT);
    }

    @Test
    void screensAndRoutesReachTheDatabaseOnlyThroughServicesThatCheckPermissions() {
        noClasses()
                .that()
                .resideInAPackage("org.sextant.ui..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Internal.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta.persistence..",
                        "java.sql..",
                        "javax.sql..",
                        "org.springframework.jdbc..",
                        "org.springframework.data.jpa..")
                .check(PRODUCT);
    }

    @Test
    void eachWingOfTheEngineUsesOnlyThoseBelowIt() {
        List<List<String>> upward = Stream.of(
                        "base.. unit document parameter table result",
                        "input plugin",
                        "dynamics..",
                        "model.mission model.budget model.error model.metric",
                        "sensor..",
                        "model.study",
                        "lincov..",
                        "analysis..",
                        "study run bundle track sheet")
                .map(wing -> Stream.of(wing.split(" ", -1))
                        .map(room -> "org.sextant.engine." + room)
                        .toList())
                .toList();
        IntFunction<String[]> upTo =
                wing -> upward.stream().limit(wing + 1).flatMap(List::stream).toArray(String[]::new);

        classes()
                .that()
                .resideInAPackage("org.sextant.engine..")
                .should()
                .resideInAnyPackage(upTo.apply(upward.size()))
                .check(PRODUCT);
        for (int wing = 0; wing < upward.size(); wing++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(upTo.apply(wing))
                    .should()
                    .dependOnClassesThat(
                            resideInAPackage("org.sextant.engine..").and(not(resideInAnyPackage(upTo.apply(wing)))))
                    .check(PRODUCT);
        }
    }

    @Test
    void nothingBeneathTheModelReadsTheFilesTree() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..engine.dynamics..",
                        "..engine.model..",
                        "..engine.sensor..",
                        "..engine.lincov..",
                        "..engine.analysis.pass",
                        "..engine.analysis.history",
                        "..engine.analysis.montecarlo",
                        "..engine.analysis.caution")
                .should()
                .callMethodWhere(target(owner(assignableTo(Node.class)))
                        .and(target(nameMatching("child|at|text|has|entries|content"))))
                .check(PRODUCT);
    }

    @Test
    void fewFilesNameAParticularBody() {
        assertThat(PRODUCT.get("org.sextant.engine.dynamics.body.SolarSystem").getFields().stream()
                        .filter(field -> field.getRawType().getSimpleName().equals("Body"))
                        .flatMap(field -> field.getAccessesToSelf().stream())
                        .map(access -> access.getSourceCodeLocation().getSourceFileName())
                        .distinct())
                .contains("SolarSystem.java")
                .hasSizeLessThanOrEqualTo(15);
    }

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.sextant.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void packagesAreNamedForConceptsAndNotForLayers() {
        noClasses()
                .should()
                .resideInAnyPackage("..dto..", "..util..", "..impl..", "..common..", "..service..", "..repository..")
                .check(PRODUCT);
    }
}
