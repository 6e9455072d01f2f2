package org.stochthermo.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String INTERNAL = "org.stochthermo.core.internal.";
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.stochthermo");

    /** What each internal package may use beside the API. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry("numerics", ""),
            Map.entry("oscillator", "numerics"),
            Map.entry("forces", "numerics"),
            Map.entry("meanfield", "numerics oscillator forces"),
            Map.entry("study", "numerics io"),
            Map.entry("exact", "meanfield study"),
            Map.entry("series", "numerics oscillator forces meanfield study"),
            Map.entry("dynamics", "numerics forces"),
            Map.entry("integrator", "numerics"),
            Map.entry("system", "numerics integrator"),
            Map.entry("statistics", ""),
            Map.entry("simulation", "numerics integrator system statistics io"),
            Map.entry("sampling", "numerics integrator system statistics"),
            Map.entry("design", "numerics oscillator integrator system statistics sampling torus study"),
            Map.entry("finite", "numerics integrator system statistics sampling design torus locking study io"),
            Map.entry("langevin", "simulation statistics"),
            Map.entry("torus", "numerics"),
            Map.entry("locking", "numerics"),
            Map.entry("io", ""));

    @Test
    void dependenciesRunOneWay() {
        assertThat(LIBRARY.getPackage("org.stochthermo.core.internal").getSubpackages())
                .allMatch(part -> ALLOWED.containsKey(part.getRelativeName()));
        ALLOWED.forEach((part, allowed) -> {
            Stream<String> forbidden = ALLOWED.keySet().stream()
                    .filter(other ->
                            !other.equals(part) && !List.of(allowed.split(" ")).contains(other))
                    .map(other -> INTERNAL + other);
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + part)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Stream.concat(forbidden, Stream.of("org.stochthermo.core"))
                            .toArray(String[]::new))
                    .check(LIBRARY);
        });
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.stochthermo.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.stochthermo.api..", "java..", "org.jspecify..", "")
                .check(LIBRARY);
    }

    @Test
    void coreHasTwoEntryClassesAndNoPublicSignatureShowsAnInternalType() {
        List<JavaClass> exposed = LIBRARY.stream()
                .filter(type -> !type.getPackageName().contains(".internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(exposed)
                .filteredOn(type -> type.getPackageName().startsWith("org.stochthermo.core"))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("StochThermo", "NetworkFiles");
        assertThat(exposed.stream().flatMap(type -> Arrays.stream(type.reflect().getMethods())))
                .noneMatch(method -> method.toGenericString().contains(".internal."));
    }

    @Test
    void theLibraryPrintsNothingAndHasNoMutableGlobals() {
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
        fields().that().areStatic().should().beFinal().check(LIBRARY);
    }
}
