package org.stochthermo.core.internal.oscillator;

import java.util.function.DoubleUnaryOperator;
import org.stochthermo.core.internal.numerics.GaussRule;

/**
 * The effective diffusion coefficient D of one oscillator. With s = theta - pi/2, x = a/T and mu = |omega|/T,
 *
 * <pre>D/T = 4 pi^2 int I(s)^2 I(-s) ds / (int I(s) ds)^3,    I(s) = int exp(U(s + y) - U(s)) dy</pre>
 *
 * each over one turn, in the potential U = x sin s - mu s. Every integrand is positive, and the exponent is written in
 * mu - x, so nothing cancels at the edge of locking. The panels grow in number only as ln x.
 *
 * <p>See Reimann et al., Phys. Rev. Lett. 87, 010602 (2001).
 */
final class PhaseDiffusion {
    private static final double TURN = 2 * Math.PI;
    /** Over a higher barrier, in units of T, slips are independent events to the last digit. */
    private static final double RARE_BARRIER = 50;
    /** Over a higher one D underflows. */
    private static final double DEEP_BARRIER = 1500;

    private final double x;
    private final double mu;
    /** mu - x, without the rounding of either. */
    private final double excess;
    /** The well lies at s = -top and the barrier at s = top; 0 if there are none. */
    private final double top;

    private final double barrier;
    private final double curvature;

    PhaseDiffusion(double x, double mu, double excess) {
        this.x = x;
        this.mu = mu;
        this.excess = excess;
        boolean hasWell = excess < 0 && x > 0 && x < Double.POSITIVE_INFINITY;
        top = hasWell ? 2 * Math.asin(Math.sqrt(-excess / x / 2)) : 0;
        barrier = x == Double.POSITIVE_INFINITY ? x : -descent(-top, 2 * top);
        curvature = x * Math.sin(top);
    }

    double coefficient(double temperature) {
        if (x == 0 || barrier > DEEP_BARRIER) {
            return x == 0 ? temperature : 0;
        }
        double norm = norm();
        double root = Math.exp(-barrier / 2); // in two factors, so that D underflows no sooner than it must
        return temperature * (Math.PI * (barrier > RARE_BARRIER ? ofRareSlips() : product(norm)) / norm * root) * root;
    }

    /** 2 D omega / (T v). */
    double uncertaintyProduct() {
        if (x == 0 || mu == 0) {
            return 2;
        }
        return barrier > RARE_BARRIER ? ofRareSlips() : Math.max(2, product(norm()));
    }

    /** Slips forwards and backwards are Poisson processes, whose rates have the ratio exp(2 pi mu). */
    private double ofRareSlips() {
        return mu < 1e-9 ? 2 : TURN * mu / Math.tanh(Math.PI * mu);
    }

    private double product(double norm) {
        double triple = overHalfTurn(s -> {
            double ahead = passage(s);
            double behind = passage(-s);
            return ahead * behind * (ahead + behind);
        });
        return 2 * TURN * Math.exp(barrier) * triple / (norm * norm);
    }

    /** The mobility v / omega is 2 pi exp(-barrier) over this. */
    private double norm() {
        return overHalfTurn(s -> passage(s) + passage(-s));
    }

    private double overHalfTurn(DoubleUnaryOperator function) {
        double width = Math.max(1 / (Math.cbrt(x) + Math.sqrt(curvature)), Math.sqrt(Math.max(0, excess) / x));
        width = Math.min(1, 2 * width);
        return GaussRule.integrateGraded(function, 0, top, width)
                + GaussRule.integrateGraded(function, top, Math.PI, width);
    }

    /** I(s) exp(-barrier), over the I of a free oscillator. */
    private double passage(double s) {
        double sine = Math.sin(s / 2);
        double force = Math.abs(excess + 2 * x * sine * sine);
        double width = 4 / (1 + force + Math.sqrt(x * Math.abs(Math.sin(s)) + curvature) + Math.cbrt(x));
        // No later climb exceeds the barrier, so what lies beyond this reach is negligible.
        double reach = width;
        while (reach < TURN && descent(s, reach) < barrier + 100) {
            reach *= 2;
        }
        reach = Math.min(reach, TURN);
        double toBarrier = Math.min(reach, s < top ? top - s : TURN + top - s);
        DoubleUnaryOperator weight = y -> Math.exp(-barrier - descent(s, y));
        double integral = GaussRule.integrateGraded(weight, 0, toBarrier, width)
                + GaussRule.integrateGraded(weight, toBarrier, reach, width);
        return integral * (mu < 1e-17 ? 1 / TURN : mu / -Math.expm1(-TURN * mu));
    }

    /** U(s) - U(s + y). */
    private double descent(double s, double y) {
        double half = y / 2;
        double sine = Math.sin(half);
        double middle = Math.sin((s + half) / 2);
        return excess * y + 2 * x * ((half < 0.5 ? angleLessSine(half) : half - sine) + 2 * middle * middle * sine);
    }

    /** By Taylor's series, for angles below 1/2. */
    private static double angleLessSine(double angle) {
        double square = angle * angle;
        double sum = 1;
        for (int n = 16; n >= 4; n -= 2) {
            sum = 1 - sum * square / (n * (n + 1));
        }
        return sum * angle * square / 6;
    }
}
