package deadhead;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("deadhead");

    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("model", ""),
            Map.entry("natives", ""),
            Map.entry("api.parts", ""),
            Map.entry("lp", "natives"),
            Map.entry("trace", "model"),
            Map.entry("solver", "model lp trace api.parts"),
            Map.entry("explain", "model trace"),
            Map.entry("layout", "model trace"),
            Map.entry("figure", "model trace explain layout"),
            Map.entry("walkthrough", "model trace solver explain layout figure"),
            Map.entry("io", "model trace explain layout figure"),
            Map.entry("question", "model trace solver explain layout figure walkthrough"),
            Map.entry("homework", "model trace explain figure io question"),
            Map.entry("lesson", "model trace solver explain layout figure walkthrough io question"),
            Map.entry("lab", "model trace api.parts solver explain layout figure walkthrough io"),
            Map.entry("api", "model trace api.parts solver io lab ui"),
            Map.entry(
                    "ui",
                    "model trace solver explain layout figure walkthrough io question homework lesson lab natives"),
            Map.entry(
                    "cli", "model trace solver explain layout figure walkthrough io question homework lesson lab ui"));

    @Test
    void eachPackageUsesOnlyWhatItMay() {
        Architectures.LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        MAY_USE.keySet()
                .forEach(name -> layers.layer(name).definedBy("deadhead." + name + (name.equals("api") ? "" : "..")));
        MAY_USE.forEach((name, used) -> {
            if (used.isEmpty()) {
                layers.whereLayer(name).mayNotAccessAnyLayer();
            } else {
                layers.whereLayer(name).mayOnlyAccessLayers(used.split(" "));
            }
        });
        layers.check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("deadhead.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("deadhead.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void theWindowsModelAndControllersKnowNoControl() {
        noClasses()
                .that()
                .resideInAnyPackage("deadhead.ui.model", "deadhead.ui.controller")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }
}
