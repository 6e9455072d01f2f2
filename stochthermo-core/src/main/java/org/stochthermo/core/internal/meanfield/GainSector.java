package org.stochthermo.core.internal.meanfield;

import org.stochthermo.core.internal.forces.Extent;
import org.stochthermo.core.internal.oscillator.Response;

/**
 * Rules out boxes of field and drift from a few oscillators alone, without an average over the forces. A lag needs this,
 * since it makes the range of the drift as wide as K.
 *
 * <p>The phase of an oscillator's gain q = mean of exp(i theta) / x rises with its detuning, and shrinks in size as the
 * field or a Lorentzian's width grows. Its size falls with the detuning and the width, and has no minimum in the field.
 * So the corners of a box give a sector, cut off by a chord, that holds every gain and with them their mean,
 * which must equal exp(i alpha) / k.
 */
final class GainSector {
    /** Widens the range of detunings, in T and relatively, so that rounding cannot lose a root on the rim of a box. */
    private static final double SLACK = 1e-6;

    private final Response response = new Response();
    private final SteadyEquations equations;
    private final Extent extent;

    GainSector(SteadyEquations equations) {
        this.equations = equations;
        this.extent = equations.field().forces().extent(equations.field().temperature());
    }

    boolean mayHoldRoot(double leastField, double mostField, double leastDrift, double mostDrift) {
        if (leastField > equations.k() * (1 + SLACK)) { // the order parameter would exceed 1
            return false;
        }
        double low = extent.lower() - mostDrift;
        double high = extent.upper() - leastDrift;
        low -= SLACK * (1 + Math.abs(low));
        high += SLACK * (1 + Math.abs(high));
        double lag = equations.field().lag().angle();
        double below = lag + greatestPhase(leastField, mostField, -low);
        double above = greatestPhase(leastField, mostField, high) - lag;
        if (Math.min(below, above) < -1e-14) {
            return false;
        }
        double farthest = Math.max(-low, high);
        double leastGain = Math.min(size(leastField, farthest), size(mostField, farthest));
        return equations.k() * leastGain * Math.cos(Math.max(below, above)) <= 1 + SLACK;
    }

    /** Of the gains at detunings up to mu. */
    private double greatestPhase(double leastField, double mostField, double mu) {
        if (mu > 0) {
            respond(leastField, mu, extent.leastWidth());
        } else {
            respond(mostField, mu, extent.mostWidth());
        }
        return Math.atan2(response.sin(), response.cos());
    }

    private double size(double x, double mu) {
        respond(x, mu, extent.mostWidth());
        return Math.hypot(response.cos(), response.sin());
    }

    private void respond(double x, double mu, double gamma) {
        long before = response.work();
        response.computeModes(x, mu, gamma);
        equations.work().spend(response.work() - before);
    }
}
