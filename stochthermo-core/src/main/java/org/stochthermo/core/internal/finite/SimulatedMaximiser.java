package org.stochthermo.core.internal.finite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.internal.sampling.Sampler;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.NoisySearch;

/** Searches a box whose points need simulations, and then measures its maximum with fresh noise. For one search. */
final class SimulatedMaximiser {
    /** A survey only has to find the right hill. */
    private static final double SURVEY_PRECISION = 0.03;

    /** Beyond this its runs get an eighth of the limit of work. */
    private static final double SURVEY_WORK = 1e8;

    private final ParameterBox box;
    private final List<Parameter> varied;
    private final Routes routes;
    private final Routes survey;
    private final WorkMeter meter;
    private final Set<String> warnings = new TreeSet<>();
    private int runs;
    /** Of the outputs so far: the highest that is assured, and about the least in size. */
    private double highest;

    private double smallest;

    SimulatedMaximiser(ParameterBox box, Routes routes, WorkMeter meter) {
        this.box = box;
        this.routes = routes;
        Sampler.Settings settings = routes.settings();
        survey = routes.with(Math.max(SURVEY_PRECISION, settings.precision()), settings.seed())
                .withResources(
                        settings.threads(),
                        Math.min(settings.workLimit(), Math.max(SURVEY_WORK, settings.workLimit() / 8)));
        this.meter = meter;
        varied = box.varied();
    }

    Solution maximize() {
        NoisySearch.Result found = NoisySearch.maximize(this::compared, box, box.sides());
        Solution best = measure(found.position(), routes, 0);
        Powers powers = best.powers();
        double[] moved = found.companionErrors();
        Map<Parameter, Double> errors = new EnumMap<>(Parameter.class);
        for (int k = 0; k < varied.size(); k++) {
            errors.put(
                    varied.get(k),
                    StrictMath.hypot(
                            best.positionErrors().getOrDefault(varied.get(k), 0.0),
                            moved[1 + powers.companions().size() + k]));
        }
        // The output falls short by what the position's error loses.
        Powers widened = powers.widenedBy(k -> moved[1 + k])
                .less(0, StrictMath.hypot(powers.output().standardError(), moved[0]));
        Solution maximum = best.asMaximum(widened, errors, found.onBoundary());
        if (!found.settled()) {
            return maximum.withWarning(
                    "the search was still climbing when it was cut short, so this is no maximum; narrow the ranges, or vary fewer parameters");
        }
        return warnings.isEmpty() || best.motion().warning().isPresent()
                ? maximum
                : maximum.withWarning(
                        "at a point near the maximum, " + warnings.iterator().next());
    }

    /** The output, its companions, and the values of all that varies. */
    private List<Estimate> compared(double[] point, boolean roughly) {
        // Where the forces all but vanish, a relative precision would take for ever, and tell nothing about the
        // maximum.
        double leastOutput = Math.max(highest / 2, smallest / 10);
        Solution solution = measure(point, roughly ? survey : routes, leastOutput);
        solution.motion().warning().filter(reason -> !roughly).ifPresent(warnings::add);
        Measured output = solution.powers().output();
        highest = Math.max(highest, output.mean() - 2 * output.standardError());
        double size = Math.abs(output.mean()) + output.standardError();
        smallest = smallest == 0 ? size : Math.min(smallest, Math.max(size, smallest / 10));

        List<Estimate> measured = new ArrayList<>(List.of(output));
        measured.addAll(solution.powers().companions());
        varied.forEach(parameter -> measured.add(new Measured(
                solution.model().value(parameter), solution.positionErrors().getOrDefault(parameter, 0.0))));
        return measured;
    }

    /** Each run has noise of its own. */
    private Solution measure(double[] point, Routes how, double leastOutput) {
        return box.at(point)
                .solve(how.reseeded(how.settings().precision(), ++runs).withLeastOutput(leastOutput), meter);
    }
}
