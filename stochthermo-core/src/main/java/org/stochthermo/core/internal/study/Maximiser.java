package org.stochthermo.core.internal.study;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.internal.Checks;

/**
 * Maximises the output power of a mean-field model. K, T, the spreads and the lag form the box of a {@link BoxSearch}. The means
 * are searched inside each of its points, since they need the state only once.
 */
public final class Maximiser {
    private static final Set<Parameter> MEANS = Set.of(Parameter.MEAN_FORCE, Parameter.MEAN_LOAD, Parameter.MEAN_DRIVE);

    private final Backend backend;
    private final CouplingModel model;
    private final List<ParameterRange> means;
    private final List<ParameterRange> others;
    private final Gaps gaps = new Gaps();

    private Maximiser(Backend backend, CouplingModel model, List<ParameterRange> ranges) {
        // One order, whatever the caller's, gives the same bits.
        List<ParameterRange> sorted = ranges.stream()
                .sorted(Comparator.comparing(ParameterRange::parameter))
                .toList();
        this.backend = backend;
        this.model = model;
        this.means = sorted.stream()
                .filter(range -> MEANS.contains(range.parameter()))
                .toList();
        this.others = sorted.stream()
                .filter(range -> !MEANS.contains(range.parameter()))
                .toList();
    }

    public static Optimum maximize(Backend backend, CouplingModel model, List<ParameterRange> ranges) {
        check(model::with, ranges);
        checkFiniteCoupling(model, ranges);
        Maximiser search = new Maximiser(backend, model, ranges);
        BoxSearch.Result<Candidate> result = BoxSearch.maximize(
                search::at,
                search.others.stream().map(range -> search.side(model, range)).toList(),
                search.others.stream()
                        .mapToDouble(range -> model.value(range.parameter()))
                        .toArray(),
                Effort.THOROUGH);
        if (result == null) {
            throw search.gaps.failure();
        }
        Candidate best = result.outcome();
        Optimum.Status status = best.value() <= 0 || isRounding(best.report())
                ? Optimum.Status.NO_POSITIVE_POWER
                : result.onBoundary() || best.onBoundary() ? Optimum.Status.BOUNDARY : Optimum.Status.INTERIOR;
        Optional<String> skipped = search.gaps.reasons();
        return new Maximum(
                status,
                best.report(),
                ranges.stream().map(ParameterRange::parameter).toList(),
                result.settled()
                        ? skipped
                        : Optional.of(skipped.map(reasons -> reasons + "; ").orElse("") + BoxSearch.UNSETTLED));
    }

    /** With a lag the output can grow in proportion to K, so that a search up to infinity would have no end. */
    private static void checkFiniteCoupling(CouplingModel model, List<ParameterRange> ranges) {
        double strongest = model.coupling();
        boolean lagged = model.phaseLag() != 0;
        for (ParameterRange range : ranges) {
            if (range.parameter() == Parameter.COUPLING) {
                strongest = range.upper();
            } else if (range.parameter() == Parameter.PHASE_LAG) {
                lagged = range.lower() != 0 || range.upper() != 0;
            }
        }
        if (lagged && strongest == Double.POSITIVE_INFINITY) {
            throw Checks.illegal(
                    "coupling K", "finite to maximise with a phase lag, whose locked limit diverges", strongest);
        }
    }

    /** A positive output that is within its own error of zero. */
    private static boolean isRounding(PowerReport report) {
        return !report.isMotor() && report.outputPower() <= report.errorEstimate();
    }

    /** Refuses no ranges, two for one parameter, and one that the model cannot take. */
    public static void check(ObjDoubleConsumer<Parameter> setter, List<ParameterRange> ranges) {
        if (ranges.isEmpty()) {
            throw Checks.illegal("ranges", "at least one range, such as MEAN_FORCE.between(0, 1)", "empty");
        }
        Set<Parameter> seen = EnumSet.noneOf(Parameter.class);
        for (ParameterRange range : ranges) {
            if (!seen.add(range.parameter())) {
                throw Checks.illegal("ranges", "for different parameters", "twice for " + range.parameter());
            }
            setter.accept(range.parameter(), range.upper());
        }
    }

    /** Whether a parameter only adds a constant to every force. */
    public static boolean isMean(Parameter parameter) {
        return MEANS.contains(parameter);
    }

    private Side side(CouplingModel point, ParameterRange range) {
        double[] grid = CoherentWindows.addTo(ScanGrid.of(point, range), backend, point, range);
        return side(range, grid, Kinks.of(point, range));
    }

    /** With what is known of the output along a parameter, in any model. */
    public static Side side(ParameterRange range, double[] grid, double[] kinks) {
        // A plateau is reported at its more coherent end: the output saturates towards it.
        Side.Favoured favoured = switch (range.parameter()) {
            case COUPLING -> Side.Favoured.UPPER;
            case TEMPERATURE -> Side.Favoured.LOWER;
            default -> Side.Favoured.BY_SIGN;
        };
        // There are no users at a great mean force, or at a small spread.
        Side.End plateau = range.parameter() == Parameter.MEAN_FORCE ? Side.End.UPPER : Side.End.LOWER;
        return new Side(range.toString(), grid, kinks, plateau, favoured);
    }

    /** The best over the means, at given values of the other parameters. */
    private @Nullable Candidate at(double[] values) {
        CouplingModel point = model;
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = others.get(i).parameter();
            // Setting a spread to its own value may round the forces, and a search without that range does not.
            point = values[i] == model.value(parameter) ? point : point.with(parameter, values[i]);
        }
        SteadyState state = gaps.state(backend, point);
        if (state == null) {
            return null;
        }
        // Without a mean field K, T and the lag play no part, and the output only falls with a spread.
        boolean incoherent = state.orderParameter() == 0;
        // Each user then loses f^2, so the greatest mean force is the best.
        Candidate best = incoherent && !model.hasMotors() && !means.isEmpty()
                ? overMeans(point.with(Parameter.MEAN_FORCE, means.get(0).upper()), state, List.of())
                : overMeans(point, state, means);
        return best == null ? null : new Candidate(best.report(), best.onBoundary(), incoherent || best.value() == 0);
    }

    private @Nullable Candidate overMeans(CouplingModel point, SteadyState state, List<ParameterRange> ranges) {
        if (ranges.isEmpty()) {
            return gaps.answer(() -> new Candidate(backend.power(point, state), false, false));
        }
        Parameter mean = ranges.get(0).parameter();
        BoxSearch.Result<Candidate> best = BoxSearch.maximize(
                x -> overMeans(point.with(mean, x[0]), state, ranges.subList(1, ranges.size())),
                List.of(side(point, ranges.get(0))),
                new double[] {point.value(mean)},
                Effort.THOROUGH);
        return best == null
                ? null
                : new Candidate(
                        best.outcome().report(),
                        best.onBoundary() || best.outcome().onBoundary(),
                        false);
    }
}
