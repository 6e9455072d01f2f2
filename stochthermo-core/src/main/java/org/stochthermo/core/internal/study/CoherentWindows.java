package org.stochthermo.core.internal.study;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;

/**
 * With a lag, a window of synchrony can lie between two incoherent points of a grid, where nothing in the output hints at
 * it: around a lag at which Kc is least, and from Kc to where incoherence regains its stability.
 */
final class CoherentWindows {
    private static final double JUST_ABOVE = 1.001;
    private static final double TOLERANCE = 1e-9;

    /** 1 / Kc. */
    private record Ease(double value) implements Outcome {}

    private CoherentWindows() {}

    /** The grid, with a point added in each such window. */
    static double[] addTo(double[] grid, Backend backend, CouplingModel model, ParameterRange range) {
        DoubleStream windows;
        if (range.parameter() == Parameter.PHASE_LAG) {
            windows = easiestLags(grid, backend, model);
        } else if (range.parameter() == Parameter.COUPLING && model.phaseLag() != 0) {
            windows = DoubleStream.of(JUST_ABOVE * backend.criticalCoupling(model));
        } else {
            return grid;
        }
        return ScanGrid.within(range, DoubleStream.concat(Arrays.stream(grid), windows));
    }

    /** The local minima of Kc that lie below K although the grid does not show it. */
    private static DoubleStream easiestLags(double[] grid, Backend backend, CouplingModel model) {
        DoubleUnaryOperator ease = lag -> 1 / backend.criticalCoupling(model.withPhaseLag(lag));
        double[] eases = Arrays.stream(grid).map(ease).toArray();
        DoubleStream.Builder lags = DoubleStream.builder();
        for (int i = 0; i < grid.length; i++) {
            int below = Math.max(0, i - 1);
            int above = Math.min(grid.length - 1, i + 1);
            boolean peak = below < above && eases[i] > 0 && eases[i] >= Math.max(eases[below], eases[above]);
            if (peak && eases[i] * model.coupling() < JUST_ABOVE) {
                double[] bracket = {grid[below], (grid[below] + grid[above]) / 2, grid[above]};
                Side side = new Side("the phase lag", bracket, new double[0], Side.End.LOWER, Side.Favoured.LOWER);
                double lag = LineSearch.maximize(x -> new Ease(ease.applyAsDouble(x)), side, TOLERANCE);
                if (ease.applyAsDouble(lag) * model.coupling() > 1) {
                    lags.add(lag);
                }
            }
        }
        return lags.build();
    }
}
