package org.stochthermo.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.network.Network;

/** Distributions and networks open as they were written, and damaged ones are refused, in either format. */
class DamagedStreamsTest {
    private static final double[] HALVES = {0.5, 0.5};
    private static final String[] NO_NOTES = {};

    private static byte[] written(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object opened(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }

    private static void assertRefused(Object stored, String reason) {
        assertThatThrownBy(() -> opened(written(stored)))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining(reason);
    }

    private static List<ForceDistribution> distributions(Random random) {
        double size = Math.pow(10, random.nextInt(-140, 140));
        double centre = size * random.nextGaussian() * Math.pow(10, random.nextInt(-8, 8));
        List<ForceDistribution> parts = List.of(
                ForceDistribution.gaussian(centre, size),
                ForceDistribution.lorentzian(centre, size),
                ForceDistribution.bimodal(centre, size),
                ForceDistribution.uniformBetween(centre, centre + size),
                ForceDistribution.empirical(
                        random.doubles(50).map(u -> centre + size * u).toArray()),
                ForceDistribution.discrete(
                        new double[] {-size, size, size, 3 * size},
                        random.doubles(4).toArray()),
                ForceDistribution.fromDensity(f -> Math.abs((f - centre) / size - 0.3), centre, centre + size));
        return Stream.concat(
                        parts.stream(),
                        Stream.of(ForceDistribution.mixture(
                                parts, random.doubles(parts.size()).toArray())))
                .flatMap(forces -> Stream.of(
                        forces,
                        forces.withMean(0),
                        forces.withSpread(0),
                        forces.withSpread(0.3).withMean(-7).withSpread(size)))
                .toList();
    }

    @Test
    void soundDistributionsOfAnySizeOpenEqual() throws Exception {
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            List<ForceDistribution> all = distributions(random);
            assertThat(opened(written(all))).isEqualTo(all).hasToString(all.toString());
        }
    }

    @Test
    void aStreamNamesNoWorkingClass() throws Exception {
        byte[] bytes = written(List.of(distributions(new Random(1)), Network.ring(3)));
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                .contains("api.internal.Stored")
                .doesNotContainPattern("stochthermo.api.(?!internal.Stored)");
    }

    @Test
    void aSampleThatDistributionsShareStaysShared() throws Exception {
        ForceDistribution sample = ForceDistribution.empirical(new double[] {1, 2, 4});
        List<?> both = (List<?>) opened(written(List.of(sample, sample.withMean(0))));
        assertThat(((ScaledDistribution) both.get(0)).family()).isSameAs(((ScaledDistribution) both.get(1)).family());
    }

    @Test
    void aNumberChangedInTheBytesIsNoticed() throws Exception {
        byte[] sound = written(ForceDistribution.discrete(new double[] {1, 3, 8}, new double[] {2, 1, 1})
                .withSpread(5));
        for (double number : new double[] {3, 8, 0.5, 0.25, 3.25, 5}) {
            ByteBuffer bytes = ByteBuffer.wrap(sound.clone());
            int at = IntStream.rangeClosed(0, sound.length - Double.BYTES)
                    .filter(i -> bytes.getDouble(i) == number)
                    .findFirst()
                    .orElseThrow();
            bytes.putDouble(at, number * 1.001);
            assertThatThrownBy(() -> opened(bytes.array()))
                    .isInstanceOf(InvalidObjectException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void damagedDistributionsAreRefused() {
        Family normal = new GaussianFamily();
        Serializable one = ForceDistribution.constant(1);
        assertRefused(new StoredDistribution(StoredForms.VERSION + 1, normal, 0, 1, 0, 1), "format version");
        assertRefused(new StoredDistribution(2, normal, 0, -1, 0, 1), "scale");
        assertRefused(new StoredDistribution(2, normal, 0, 1, 0, 2), "spread");
        assertRefused(new StoredDistribution(2, normal, 1, 1, 0, 1), "mean");
        assertRefused(new StoredDistribution(2, "gaussian", 0, 1, 0, 1), "damaged");
        assertRefused(new StoredFamilies.Uniform(2, 1, 0), "upper");
        assertRefused(new StoredFamilies.Discrete(2, new double[] {1, -1}, HALVES, 0, 1, 0), "values[1]");
        assertRefused(new StoredFamilies.Discrete(2, new double[] {-1, 0, 1}, HALVES, 0, 1, 0), "length");
        assertRefused(new StoredFamilies.Mixture(2, new Serializable[] {one, one}, new double[] {1.5, -0.5}), "weight");
        assertRefused(new StoredFamilies.Fitted(2, new double[] {0, 1}, new double[][] {{2}}, 0, 0.5, 0.3), "integral");
        assertRefused(
                new StoredFamilies.Fitted(2, new double[] {0, 1, 2}, new double[][] {{1}}, 0, 0.5, 0.3), "pieces");
    }

    @Test
    void damagedNetworksAreRefused() throws Exception {
        assertThat(opened(written(path(new int[] {0, 1}, new int[] {1, 2}, 1)))).isEqualTo(Network.lattice(1, 3));
        assertRefused(path(new int[] {0, 1}, new int[] {1, 3}, 1), "target");
        assertRefused(path(new int[] {0, 1}, new int[] {1, 1}, 1), "target");
        assertRefused(path(new int[] {0, 0}, new int[] {1, 1}, 1), "target");
        assertRefused(path(new int[] {1, 0}, new int[] {2, 1}, 1), "source");
        assertRefused(path(new int[] {0}, new int[] {1, 2}, 1), "sources");
        assertRefused(path(new int[] {0, 1}, new int[] {1, 2}, 0), "weight");
        assertRefused(path(new int[] {0, 1}, new int[] {1, 2}, Double.NaN), "weight");
        assertRefused(
                new StoredNetwork(
                        2, 2, new String[] {"a", "a"}, 0, new int[0], new int[0], new double[0], NO_NOTES, false),
                "labels");
    }

    private static StoredNetwork path(int[] sources, int[] targets, double weight) {
        return new StoredNetwork(2, 3, null, 0, sources, targets, new double[] {1, weight}, NO_NOTES, false);
    }

    @Test
    @SuppressWarnings("auxiliaryclass") // the shells share one file
    void theFirstFormatPassesTheSameChecks() throws Exception {
        assertThat(opened(written(new Forces(Shape.Standard.LORENTZIAN, 1, 2, 1, 2))))
                .isEqualTo(ForceDistribution.lorentzian(1, 2));
        assertRefused(new Forces(Shape.Standard.GAUSSIAN, 0, -7, 0, 7), "scale");
        assertRefused(new Shape.Uniform(0, Double.NaN), "upper");
        assertRefused(new Shape.Mixture(List.of(ForceDistribution.constant(1)), List.of(0.5)), "sum of the weights");
        assertRefused(new Atoms(new double[] {-1, 1}, HALVES, 0.1, 1), "mean");
        assertRefused(new Tabulated(new double[] {0, 1}, new double[][] {{1}}, 0, 0.5, 0.3), "spread");
        assertRefused(new Graph(2, null, 0, new int[] {0}, new int[] {2}, new double[] {1}, NO_NOTES), "target");
    }
}
