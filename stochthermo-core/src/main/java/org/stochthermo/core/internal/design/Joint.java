package org.stochthermo.core.internal.design;

import java.util.function.DoubleUnaryOperator;
import org.stochthermo.core.internal.numerics.Roots;
import org.stochthermo.core.internal.oscillator.Response;

/**
 * One edge between two bodies, in closed form: their angle is one oscillator in the field K a. For one thread.
 */
final class Joint {
    /** A colder edge is sized at this tilt, since the work grows with the tilt. */
    private static final double MOST_TILT = 1000;

    private final Response response = new Response();

    /** 1/D + 1/D. */
    private final double mobility;

    /** The flow at which they turn together, over T. */
    private final double tilt;

    private final double lockedGain;

    /** T/K: the weight of a unit field. */
    private final double unit;

    Joint(Body first, Body second, Oscillators all) {
        mobility = 1 / first.damping() + 1 / second.damping();
        double flow = (first.force() / first.damping() - second.force() / second.damping()) / mobility;
        double temperature = Math.max(all.temperature(), Math.abs(flow) / MOST_TILT);
        tilt = Math.abs(flow) / temperature;
        lockedGain = flow * (second.worth() / second.damping() - first.worth() / first.damping());
        unit = temperature / all.coupling();
    }

    /** What the output gains if they turn together. */
    double lockedGain() {
        return lockedGain;
    }

    /** The share of their free difference in velocity that is left. */
    private double slip(double weight) {
        response.compute(weight / unit, tilt);
        return response.mobility();
    }

    double gain(double weight) {
        return lockedGain * (1 - slip(weight));
    }

    /** The derivative of the gain. The slip falls at the rate 2 cos. */
    double slope(double weight) {
        return 2 * lockedGain * slip(weight) * response.cos() * weight / (unit * unit);
    }

    /** The difference in velocity for each unit of flow. */
    double compliance(double weight) {
        double slip = slip(weight);
        return mobility * slip / (1 - slip);
    }

    /** About where the gain stops being convex. A weaker edge never pays, unless it is the only one. */
    double leastWeight() {
        return unit * Math.max(1, tilt);
    }

    /** The weight at which one more unit gains just its price, and at least {@link #leastWeight}. */
    double bestWeight(double price) {
        DoubleUnaryOperator excess = weight -> StrictMath.log(Math.max(slope(weight), Double.MIN_NORMAL) / price);
        double low = leastWeight();
        double above = excess.applyAsDouble(low);
        if (above <= 0) {
            return low;
        }
        double high = low + unit * (1 + above / 2);
        while (excess.applyAsDouble(high) > 0) {
            high += high - low;
        }
        return Roots.between(excess, low, high, 1e-3 * unit);
    }
}
