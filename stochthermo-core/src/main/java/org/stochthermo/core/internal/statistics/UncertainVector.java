package org.stochthermo.core.internal.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.internal.CompensatedSum;

/**
 * Estimates whose errors are correlated, so that a function of them can be given an error too. The arrays are never changed.
 *
 * @param deviations equally likely draws of the statistical error, one from each independent group of data
 * @param bias how far off the estimates may be together, in one direction or its opposite
 * @param bound how far off each may be on its own
 */
@SuppressWarnings("ArrayRecordComponent")
public record UncertainVector(double[] mean, double[][] deviations, double[] bias, double[] bound) {
    /** Covers Student's factor for 64 groups, and what little correlation is left between them. */
    private static final double CAUTION = 1.06;

    public static UncertainVector bounded(double[] values, double[] bound) {
        return new UncertainVector(values, new double[0][], new double[values.length], bound);
    }

    /**
     * Richardson's extrapolation of a method of second order, from the same groups at a step and at twice that.
     *
     * @param residual the share of the correction that higher orders may leave
     */
    public static UncertainVector extrapolated(double[][] fine, double[][] coarse, double residual) {
        int groups = fine.length;
        int size = fine[0].length;
        double[] mean = new double[size];
        double[] bias = new double[size];
        double[][] deviations = new double[groups][size];
        for (int g = 0; g < groups; g++) {
            for (int i = 0; i < size; i++) {
                double correction = (fine[g][i] - coarse[g][i]) / 3;
                deviations[g][i] = fine[g][i] + correction;
                mean[i] += deviations[g][i] / groups;
                bias[i] += residual * correction / groups;
            }
        }
        for (double[] deviation : deviations) {
            Arrays.setAll(deviation, i -> CAUTION * (deviation[i] - mean[i]) / Math.sqrt(groups - 1.0));
        }
        return new UncertainVector(
                mean,
                deviations,
                bias,
                Arrays.stream(mean).map(value -> 1e-12 * Math.abs(value)).toArray());
    }

    public int size() {
        return mean.length;
    }

    public Measured at(int i) {
        double squares = 0;
        for (double[] deviation : deviations) {
            squares += deviation[i] * deviation[i] / deviations.length;
        }
        return new Measured(mean[i], StrictMath.hypot(Math.sqrt(squares), bias[i]) + bound[i]);
    }

    /** The weighted sum, as a vector of one. */
    public UncertainVector dot(double[] weights) {
        double sumOfBounds = 0;
        for (int i = 0; i < weights.length; i++) {
            sumOfBounds += Math.abs(weights[i]) * (bound[i] + Math.ulp(mean[i]));
        }
        UnaryOperator<double[]> sum = values ->
                new double[] {CompensatedSum.of(IntStream.range(0, size()).mapToDouble(i -> weights[i] * values[i]))};
        return new UncertainVector(
                sum.apply(mean),
                Arrays.stream(deviations).map(sum).toArray(double[][]::new),
                sum.apply(bias),
                new double[] {sumOfBounds});
    }

    /** As a vector of one. */
    public UncertainVector sum() {
        return dot(DoubleStream.generate(() -> 1).limit(size()).toArray());
    }

    /** Takes off each estimate its share of a vector of one, from the same groups. */
    public UncertainVector less(double[] shares, UncertainVector total) {
        UnaryOperator<double[]> shared =
                one -> Arrays.stream(shares).map(share -> share * one[0]).toArray();
        return plus(
                -1,
                new UncertainVector(
                        shared.apply(total.mean),
                        Arrays.stream(total.deviations).map(shared).toArray(double[][]::new),
                        shared.apply(total.bias),
                        shared.apply(total.bound)));
    }

    /** Adds constants. */
    public UncertainVector plus(IntToDoubleFunction constant) {
        double[] moved = new double[size()];
        Arrays.setAll(moved, i -> mean[i] + constant.applyAsDouble(i));
        return new UncertainVector(moved, deviations, bias, bound);
    }

    /** Adds a multiple of another from the same groups. */
    public UncertainVector plus(double factor, UncertainVector other) {
        double[][] joined = new double[deviations.length][];
        Arrays.setAll(joined, g -> sum(deviations[g], factor, other.deviations[g]));
        return new UncertainVector(
                sum(mean, factor, other.mean),
                joined,
                sum(bias, factor, other.bias),
                sum(bound, Math.abs(factor), other.bound));
    }

    private static double[] sum(double[] first, double factor, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, i -> first[i] + factor * second[i]);
        return sum;
    }

    /** The estimates as they might have come out: the mean plus and minus each deviation. */
    public Stream<double[]> resamples() {
        return Arrays.stream(deviations)
                .flatMap(deviation -> Stream.of(sum(mean, 1, deviation), sum(mean, -1, deviation)));
    }

    public double[] biased() {
        return sum(mean, 1, bias);
    }
}
