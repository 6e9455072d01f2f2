package org.stochthermo.core.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.ForceSample;

/**
 * The values at the nodes of a finite system. The arrays are never changed.
 *
 * @param drives the forces through which power goes in; for producers and users, the positive ones
 * @param loads those against which it comes out
 * @param reciprocal whether the coupling between them has a potential
 */
@SuppressWarnings("ArrayRecordComponent")
public record Nodes(
        boolean motors,
        double[] drives,
        double[] loads,
        double[] damping,
        double[] inertia,
        double[] temperatures,
        boolean reciprocal) {

    public int size() {
        return drives.length;
    }

    public double force(int node) {
        return drives[node] + loads[node];
    }

    public double[] forces() {
        return IntStream.range(0, size()).mapToDouble(this::force).toArray();
    }

    /** With constants added to every drive and load of motors; producers and users take the sum. */
    public Nodes shifted(double ofDrives, double ofLoads) {
        double[] newDrives = new double[size()];
        double[] newLoads = new double[size()];
        Arrays.setAll(newDrives, i -> motors ? drives[i] + ofDrives : Math.max(0, force(i) + ofDrives + ofLoads));
        Arrays.setAll(newLoads, i -> motors ? loads[i] + ofLoads : Math.min(0, force(i) + ofDrives + ofLoads));
        return new Nodes(motors, newDrives, newLoads, damping, inertia, temperatures, reciprocal);
    }

    /** The power per node that the loads would lose on their own. */
    double lossOfLoads() {
        return CompensatedSum.of(IntStream.range(0, size()).mapToDouble(i -> loads[i] * loads[i] / damping[i]))
                / size();
    }

    /** That which the drives would take in on their own. */
    public double gainOfDrives() {
        return CompensatedSum.of(IntStream.range(0, size()).mapToDouble(i -> drives[i] * drives[i] / damping[i]))
                / size();
    }

    /** The same for the forces' distances from their mean. */
    double lossOfSpread() {
        double mean = ForceSample.mean(forces());
        return CompensatedSum.of(
                        IntStream.range(0, size()).mapToDouble(i -> (force(i) - mean) * (force(i) - mean) / damping[i]))
                / size();
    }

    public boolean haveOneBath() {
        return Arrays.stream(temperatures).allMatch(own -> own == temperatures[0]);
    }

    public double leastTemperature() {
        return Arrays.stream(temperatures).min().orElseThrow();
    }

    boolean hasInertia() {
        return Arrays.stream(inertia).anyMatch(mass -> mass > 0);
    }
}
