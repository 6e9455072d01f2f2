package org.stochthermo.core.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GaussRuleTest {

    @Test
    @Tag("long")
    void theTableIsHipparchussRule() {
        GaussIntegrator rule = new GaussIntegratorFactory().legendreHighPrecision(GaussRule.SIZE);
        for (int j = 0; j < GaussRule.SIZE; j++) {
            assertThat(GaussRule.node(j)).isEqualTo(rule.getPoint(j));
            assertThat(GaussRule.weight(j)).isEqualTo(rule.getWeight(j));
        }
    }
}
