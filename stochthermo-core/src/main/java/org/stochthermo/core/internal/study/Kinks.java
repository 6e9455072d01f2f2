package org.stochthermo.core.internal.study;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.Atoms;
import org.stochthermo.api.internal.Forces;
import org.stochthermo.api.internal.Shape;

/**
 * Where a discrete force changes from user to producer as a parameter varies. The output has a kink at each, and can have
 * a hump between any two, however close they are.
 */
final class Kinks {
    private Kinks() {}

    /** Strictly inside the range, in rising order. */
    static double[] of(CouplingModel model, ParameterRange range) {
        Parameter parameter = range.parameter();
        if (parameter != Parameter.MEAN_FORCE && parameter != Parameter.SPREAD) {
            return new double[0];
        }
        Forces forces = (Forces) model.forces();
        Shape shape = forces.shape();
        double centre = shape.mean();
        double width = shape.spread();
        return atoms(shape)
                .map(y -> parameter == Parameter.MEAN_FORCE
                        ? forces.scale() * (centre - y)
                        : forces.mean() * width / (centre - y))
                .filter(x -> x > range.lower() && x < range.upper())
                .sorted()
                .toArray();
    }

    private static DoubleStream atoms(Shape shape) {
        if (shape instanceof Shape.Mixture mixture) {
            return mixture.parts().stream()
                    .flatMapToDouble(part -> atoms(part.shape()).map(y -> part.offset() + part.scale() * y));
        }
        return shape instanceof Atoms atoms
                ? IntStream.range(0, atoms.size()).mapToDouble(atoms::value)
                : DoubleStream.empty();
    }
}
