package org.stochthermo.core.meanfield;

import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.fromDensity;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;

import java.util.List;
import java.util.SplittableRandom;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;

/** Seeded models from the whole documented range: every kind of distribution, both scenarios, any unit. */
final class RandomModels {
    private RandomModels() {}

    static CouplingModel draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double temperature = Math.pow(10, random.nextBoolean() ? 0 : random.nextDouble(-30, 30));
        double spread = temperature
                * Math.pow(10, random.nextInt(4) == 0 ? random.nextDouble(-6, 6) : random.nextDouble(-1.5, 1.5));
        double mean = random.nextInt(10) == 0 ? 0 : spread * random.nextDouble(-2, 5);
        CouplingModel model = random.nextInt(4) == 0
                ? CouplingModel.motors(
                        placed(random, mean, spread),
                        placed(random, -mean * random.nextDouble(2), spread * Math.pow(random.nextDouble(), 2)))
                : CouplingModel.of(placed(random, mean, spread));
        double coupling = switch (random.nextInt(20)) {
            case 0 -> 0;
            case 1 -> Double.POSITIVE_INFINITY;
            case 2, 3 -> temperature * Math.pow(10, random.nextDouble(35));
            default -> (temperature + spread) * random.nextDouble(8);
        };
        return model.withTemperature(temperature).withCoupling(coupling);
    }

    /** The model of the same seed with a lag: mostly one that attracts, and some tiny, near a right angle or beyond. */
    static CouplingModel drawLagged(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        double size = switch (random.nextInt(10)) {
            case 0 -> Math.pow(10, random.nextDouble(-20, 0));
            case 1 -> Math.PI / 2 - Math.pow(10, random.nextDouble(-5, 0));
            case 2 -> random.nextDouble(Math.PI);
            default -> random.nextDouble(1.3);
        };
        return draw(seed).withPhaseLag(random.nextBoolean() ? size : -size);
    }

    private static ForceDistribution placed(SplittableRandom random, double mean, double spread) {
        ForceDistribution shape = shape(random, true);
        return (shape.spread() > 0 ? shape.withSpread(spread) : shape).withMean(mean);
    }

    private static ForceDistribution shape(SplittableRandom random, boolean mayMix) {
        double centre = random.nextDouble(-2, 2);
        double width = Math.pow(10, random.nextDouble(-2, 0));
        return switch (random.nextInt(mayMix ? 16 : 14)) {
            case 0 -> constant(centre);
            case 1, 2, 3 -> bimodal(centre, width);
            case 4, 5, 6 -> gaussian(centre, width);
            case 7, 8 -> uniformBetween(centre - width, centre + width);
            case 9 -> lorentzian(centre, width);
            case 10, 11 ->
                discrete(random.doubles(4, -1, 1).toArray(), random.doubles(4).toArray());
            case 12 ->
                empirical(random.doubles(random.nextInt(1, 200))
                        .map(u -> u * u * u)
                        .toArray());
            case 13 -> fromDensity(f -> f * Math.exp(-f * 10 * width), 0, 1);
            default ->
                mixture(
                        List.of(shape(random, false), shape(random, false)),
                        random.doubles(2).toArray());
        };
    }
}
