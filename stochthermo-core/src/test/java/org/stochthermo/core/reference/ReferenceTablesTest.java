package org.stochthermo.core.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.PowerReport;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;

class ReferenceTablesTest {

    static Stream<Arguments> rows() {
        return ReferenceTables.TABLES.keySet().stream()
                .flatMap(table -> Reference.rows(table).stream().map(row -> Arguments.of(table, row)));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("rows")
    void rowHolds(String table, Reference row) {
        assertThat(ReferenceTables.TABLES.get(table).apply(row))
                .isNotEmpty()
                .allSatisfy(comparison -> assertThat(comparison.error()).isLessThanOrEqualTo(comparison.tolerance()));
    }

    static Stream<Reference> rowsWithPowers() {
        return Stream.of("steady", "motors", "skewed", "lagged")
                .flatMap(table -> Reference.rows(table).stream())
                .filter(row -> row.has("outputPower"));
    }

    @ParameterizedTest
    @MethodSource("rowsWithPowers")
    void errorEstimateCoversTheErrorAndIsSmall(Reference row) {
        PowerReport report = StochThermo.exact().power(row.model());
        assertThat(report.outputPower()).isCloseTo(row.number("outputPower"), within(report.errorEstimate()));
        assertThat(report.inputPower()).isCloseTo(row.number("inputPower"), within(report.errorEstimate()));
        assertThat(report.couplingPower())
                .isCloseTo(row.has("couplingPower") ? row.number("couplingPower") : 0, within(report.errorEstimate()));
        assertThat(report.errorEstimate())
                .isLessThan(1e-11 * (Math.abs(report.inputPower()) + Math.abs(report.outputPower())));
    }
}
