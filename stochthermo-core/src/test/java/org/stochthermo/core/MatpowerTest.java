package org.stochthermo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.core.Tolerance.assertClose;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;

class MatpowerTest {
    @TempDir
    Path folder;

    @Test
    void mapsACaseWithAllItsQuirks() {
        NetworkModel grid = NetworkFiles.readMatpower(SampleFiles.write(folder, SampleFiles.GRID));
        Network network = grid.network();
        assertThat(IntStream.range(0, 4).mapToObj(network::label)).containsExactly("101", "205", "7", "8");
        // The base impedance is 10 ohms. The parallel branches give 1/0.5 + 1/(0.5 * 2).
        assertThat(SampleFiles.edges(network)).isEqualTo("0-1:3 1-2:-4");
        assertThat(grid.forces()).containsExactly(new double[] {0, -0.2, 0.3, 0}, within(1e-15));
        assertThat(grid.balanced().forces()).containsExactly(new double[] {-0.1, -0.2, 0.3, 0}, within(1e-15));
        assertThat(grid.withGeneratorInertia(2).inertia()).containsExactly(0, 0, 2, 0);
        assertThat(List.of(grid.coupling(), grid.temperature())).containsExactly(1.0, 0.0);
        assertThat(String.join("\n", network.notes()))
                .contains("phase shifts", "DC lines", "out of service", "isolated", "negative", "repeated");
        assertClose(StochThermo.lockedState(grid.balanced()).maxAngle(), Math.asin(0.3 / 4), 1e-13);
        byte[] windows = ("\uFEFF" + SampleFiles.GRID.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
        assertThat(NetworkFiles.readMatpower(SampleFiles.write(folder, windows)))
                .isEqualTo(grid);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            pf = 0.5; @ for i = 1:3                    @ 34 @ code
            pf = 0.5; @ mpc = ext2int(mpc);            @ 34 @ not defined
            pf = 0.5; @ mpc.bus(2, PD) = 7;            @ 34 @ whole columns
            pf = 0.5; @ disp('hello')                  @ 34 @ code
            pf = 0.5; @ mpc.bus = mpc.bus';            @ 34 @ end of the statement
            -2.5      @ 0                              @ 21 @ zero reactance
            -2.5      @ NaN                            @ 21 @ finite
            -2.5      @ 1 2                            @ 21 @ 12 values
            205 7     @ 205 9                          @ 21 @ no bus 9
            8    4    @ 7 4                            @ 12 @ repeated
            mpc.gen   @ mpc.gin                        @ 37 @ mpc.gen
            """)
    void refusesWithTheLine(String original, String replacement, int line, String cause) {
        Path file = SampleFiles.write(folder, SampleFiles.GRID.replace(original, replacement));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.readMatpower(file))
                .withMessageContainingAll("line " + line + ":", cause);
    }
}
