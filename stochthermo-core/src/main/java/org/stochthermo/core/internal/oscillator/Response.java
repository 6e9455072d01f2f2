package org.stochthermo.core.internal.oscillator;

import org.hipparchus.complex.Complex;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Text;

/**
 * The steady response of one oscillator: q = mean of exp(i theta) / x, and the mobility v / omega. A scratch object,
 * overwritten by each call, so that quadrature allocates nothing per node.
 *
 * <p>Where the oscillator slips at all, both come from a sum of positive terms,
 *
 * <pre>t_0 = 1, t_k = t_(k-1) (2k - 1)/(2k) x^2/(k^2 + mu^2), S = sum t_k, v = omega/S</pre>
 *
 * so nothing cancels. Where v underflows, the continued fraction of the Fourier modes or Debye's expansion gives q at
 * less cost. These two also take the half-width gamma of Lorentzian forces, over which the average turns mu into
 * mu + i gamma.
 *
 * <p>S is the power series of a product of two Bessel functions of orders i mu and -i mu (DLMF 10.31.3). For the
 * continued fraction see Risken, The Fokker-Planck Equation, chapter 11, and for Debye's expansion DLMF 10.41.
 */
public final class Response {
    /** What a call of {@link #computeModes} costs beside its terms. */
    public static final int WORK_OF_CALL = 20;

    /** Up to this field S cannot overflow. */
    private static final double LARGEST_UNSCALED_FIELD = 300;
    /** Beyond this barrier, in units of T, the velocity underflows. */
    private static final double DEEP_BARRIER = 1000;

    /** A term below this share of its sum is the last. */
    private static final double LAST_TERM = 2e-17;

    private static final double RESCALE = 0x1p-600;
    private static final int MOST_TERMS = 200_000_000;

    private double cos;
    private double sin;
    private double mobility;
    private double scaledSum;
    private int rescalings;
    private long work;

    /** About how many terms all calls so far have summed. */
    public long work() {
        return work;
    }

    /** Mean of cos theta, over x. */
    public double cos() {
        return cos;
    }

    /** Mean of sin theta, over x. */
    public double sin() {
        return sin;
    }

    /** v / omega, between 0 and 1. */
    public double mobility() {
        return mobility;
    }

    /** ln S; undefined where {@link #isDeeplyLocked}. */
    double logSum() {
        return Math.log(scaledSum) - rescalings * Math.log(RESCALE);
    }

    /** The derivative of {@link #cos} in u = x^2, from the Riccati equation 2u q' = 1 - u q^2 - 2(1 + gamma - i mu) q. */
    public double cosSlope(double u, double mu, double gamma) {
        double squareRe = cos * cos - sin * sin;
        if (u < 1e-7) { // the limit u -> 0, where the equation would cancel: q' = -q^2 / (2(2 + gamma - i mu))
            double re = 2 + gamma;
            return -(squareRe * re - 2 * cos * sin * mu) / (2 * (re * re + mu * mu));
        }
        return (1 - u * squareRe - 2 * ((1 + gamma) * cos + mu * sin)) / (2 * u);
    }

    public void compute(double x, double mu) {
        if (x <= LARGEST_UNSCALED_FIELD) {
            sumUnscaled(x * x, mu);
        } else if (!isDeeplyLocked(x, mu)) {
            sumRescaled(x, mu);
        } else {
            mobility = 0;
            computeModes(x, mu, 0);
        }
    }

    /** Leaves the mobility undefined, which saves most of the work in a strong field. */
    public void computeModes(double x, double mu, double gamma) {
        work += WORK_OF_CALL;
        if (gamma == 0 && x <= LARGEST_UNSCALED_FIELD) {
            sumUnscaled(x * x, mu);
        } else if (!expandDebye(x, mu, gamma)) {
            continueFraction(x, mu, gamma);
        }
    }

    /** Whether {@link #computePair} serves this field. */
    public static boolean computesPairs(double x) {
        return x <= LARGEST_UNSCALED_FIELD;
    }

    /**
     * As {@link #compute} here for mu and in the partner for its own, to the bit. The two sums share what depends on k
     * alone, and neither waits for the other's divisions.
     */
    public void computePair(double x, double mu, Response partner, double partnerMu) {
        double u = x * x;
        double muSquared = mu * mu;
        double term = 0.5 / (1 + muSquared);
        double sum = term;
        double weighted = term;
        double otherSquared = partnerMu * partnerMu;
        double otherTerm = 0.5 / (1 + otherSquared);
        double otherSum = otherTerm;
        double otherWeighted = otherTerm;
        double k = 2;
        for (; term > LAST_TERM * sum && otherTerm > LAST_TERM * otherSum; k++) {
            term *= ratio(u, k, muSquared);
            sum += term;
            weighted += k * term;
            otherTerm *= ratio(u, k, otherSquared);
            otherSum += otherTerm;
            otherWeighted += k * otherTerm;
        }
        sumFrom(k, u, mu, term, sum, weighted);
        partner.sumFrom(k, u, partnerMu, otherTerm, otherSum, otherWeighted);
    }

    static boolean isDeeplyLocked(double x, double mu) {
        double tilt = Math.abs(mu);
        if (x <= tilt || x <= LARGEST_UNSCALED_FIELD) {
            return false;
        }
        double curvature = Math.sqrt((x - tilt) * (x + tilt));
        return 2 * (curvature - tilt * Math.atan2(curvature, tilt)) > DEEP_BARRIER;
    }

    /** How many Fourier modes give the first one to full precision. */
    public static int modesNeeded(double x, double mu, double gamma) {
        double tilt = Math.abs(mu);
        double curvature = x > tilt ? Math.sqrt((x - tilt) * (x + tilt)) : 0;
        double modes = 8 + Math.min(6.5 * Math.sqrt(x), 6.5 * Math.sqrt(curvature) + 10 * Math.cbrt(x));
        // Far from locking the modes fall geometrically, each by at least this factor.
        double ratio = Math.max(tilt, 1 + gamma) / x;
        if (ratio > 1) {
            modes = Math.min(modes, 3 + 19 / Math.log(ratio + Math.sqrt(ratio * ratio - 1)));
        }
        return (int) modes;
    }

    /** The distance from the real axis of the response's nearest poles, which lie over mu = +-x. */
    public static double poleHeight(double x) {
        return x < 0.5 ? 1 : 1.25 * Math.cbrt(x);
    }

    /** The terms are carried divided by u = x^2, which keeps S - 1 and the limit x -> 0 exact. */
    private void sumUnscaled(double u, double mu) {
        double first = 0.5 / (1 + mu * mu);
        sumFrom(2, u, mu, first, first, first);
    }

    /** t_k / t_(k-1). */
    private static double ratio(double u, double k, double muSquared) {
        return u * (k - 0.5) / (k * (k * k + muSquared));
    }

    /** Completes the sums, of which {@code term} was the last term so far, from term k on. */
    private void sumFrom(double k, double u, double mu, double term, double sum, double weighted) {
        for (; term > LAST_TERM * sum; k++) {
            term *= ratio(u, k, mu * mu);
            sum += term;
            weighted += k * term;
        }
        work += (long) k;
        rescalings = 0;
        finish(1 + u * sum, sum, weighted, mu);
    }

    private void sumRescaled(double x, double mu) {
        double u = x * x;
        double muSquared = mu * mu;
        double one = 1;
        double term = 0.5 / (1 + muSquared);
        double sum = term;
        double weighted = term;
        double ratio = 1;
        rescalings = 0;
        for (double k = 2; term > 0 && k * term >= 1e-17 * (1 - ratio) * weighted; k++) {
            ratio = ratio(u, k, muSquared);
            term *= ratio;
            sum += term;
            weighted += k * term;
            if (sum * RESCALE > 1) {
                one *= RESCALE;
                term *= RESCALE;
                sum *= RESCALE;
                weighted *= RESCALE;
                rescalings++;
            }
            if (k > MOST_TERMS) {
                throw new StochThermoException(
                        "the velocity at the edge of locking needs a/T below about 1e10, but a/T = " + Text.of(x)
                                + " and omega/T = " + Text.of(mu));
            }
        }
        finish(one + u * sum, sum, weighted, mu);
        for (int i = 0; i < rescalings; i++) {
            mobility *= RESCALE;
        }
    }

    private void finish(double total, double sum, double weighted, double mu) {
        scaledSum = total;
        mobility = 1 / total;
        cos = weighted * mobility;
        sin = mu * (sum * mobility);
    }

    /** q_n = 1 / (2(n + gamma - i mu) + x^2 q_(n+1)), downwards. */
    private void continueFraction(double x, double mu, double gamma) {
        double u = x * x;
        double re = 0;
        double im = 0;
        for (int n = modesNeeded(x, mu, gamma); n > 0; n--) {
            double denominatorRe = 2 * (n + gamma) + u * re;
            double denominatorIm = u * im - 2 * mu;
            double norm = 1 / (denominatorRe * denominatorRe + denominatorIm * denominatorIm);
            re = denominatorRe * norm;
            im = -denominatorIm * norm;
            work += 4;
        }
        cos = re;
        sin = im;
    }

    /** x I_nu'(x) / I_nu(x) in powers of 1/Q, for nu = gamma - i mu and Q^2 = x^2 + nu^2; false if too inaccurate. */
    private boolean expandDebye(double x, double mu, double gamma) {
        if (x < 5000 || x <= Math.max(Math.abs(mu), gamma)) {
            return false;
        }
        Complex square = new Complex((x - mu) * (x + mu) + gamma * gamma, -2 * gamma * mu);
        Complex root = square.sqrt();
        Complex w = square.reciprocal().multiply(x * x);
        if (w.norm() > 1e-4 * root.norm()) {
            return false;
        }
        Complex second = w.multiply(w.multiply(-5).add(4)).divide(root.multiply(8));
        Complex third =
                w.multiply(w.multiply(w.multiply(15).subtract(18)).add(4)).divide(square.multiply(8));
        Complex sum = root.subtract(w.multiply(0.5)).add(second).subtract(third);
        cos = (sum.getReal() - gamma) / (x * x);
        sin = (sum.getImaginary() + mu) / (x * x);
        return true;
    }
}
