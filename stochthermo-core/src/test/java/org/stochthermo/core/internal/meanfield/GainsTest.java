package org.stochthermo.core.internal.meanfield;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.core.internal.oscillator.Response;

/** The shortcuts that make a solve quick change no bit. */
class GainsTest {
    @Test
    void aPairOfResponsesEqualsTwoSingleOnes() {
        Random random = new Random(1);
        Response first = new Response();
        Response second = new Response();
        Response single = new Response();
        for (int i = 0; i < 5000; i++) {
            double x = i == 0 ? 0 : 300 * Math.exp(-12 * random.nextDouble());
            double mu = (1 + x) * random.nextGaussian();
            double otherMu = (1 + x) * random.nextGaussian();
            first.computePair(x, mu, second, otherMu);
            single.compute(x, mu);
            assertThat(results(first)).containsExactly(results(single));
            single.compute(x, otherMu);
            assertThat(results(second)).containsExactly(results(single));
        }
        assertThat(first.work() + second.work()).isEqualTo(single.work());
    }

    private static double[] results(Response response) {
        return new double[] {response.cos(), response.sin(), response.mobility()};
    }

    @Test
    void aGainDoesNotDependOnThoseBeforeIt() {
        MeanField field = MeanField.of(CouplingModel.of(ForceDistribution.gaussian(0.2, 5)));
        MeanField.Gains gains = field.gains();
        for (double u : new double[] {4, 0, 1e6, 30, 4}) {
            assertThat(gains.onAxis(u)).isEqualTo(field.onAxis(u));
            assertThat(gains.at(u, 0.7)).isEqualTo(field.at(u, 0.7));
        }
    }
}
