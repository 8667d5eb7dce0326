package credence;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "time",
            "forecast",
            "allocation",
            "trust",
            "scenario",
            "supply",
            "study",
            "io",
            "chart",
            "report",
            "api",
            "teaching",
            "ui",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("credence");

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] below = LAYERS.subList(layer + 1, LAYERS.size()).stream()
                    .map(name -> "credence." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("credence." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheWindowSeesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("credence.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsALayerAndDeclaresItsNullness() {
        assertThat(CLASSES).allSatisfy(type -> {
            assertThat(type.getPackageName().split("\\.")[1]).isIn(LAYERS);
            assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue();
        });
    }
}
