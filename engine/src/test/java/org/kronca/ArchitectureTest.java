package org.kronca;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.kronca");

    @Test
    void theEngineNeedsOnlyTheJdkSoNoSpark() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.kronca..", "java..", "jdk.incubator.vector", "org.jspecify..")
                .check(ENGINE);
    }

    @Test
    void theEngineTouchesNoFiles() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|io\\.File.*|net\\..*)")
                .check(ENGINE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ENGINE);
    }
}
