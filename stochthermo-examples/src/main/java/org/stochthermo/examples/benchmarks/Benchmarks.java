package org.stochthermo.examples.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.stochthermo.api.ForceDistribution;

/** Runs the benchmarks beside their baselines and prints the ratios. Arguments name the groups to run; none means all. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        Map<String, Runnable> groups = new LinkedHashMap<>();
        groups.put("solve", Benchmarks::solve);
        groups.put("first-solves", Benchmarks::firstSolves);
        groups.put("empirical", Benchmarks::empirical);
        groups.put("sweep", Benchmarks::sweep);
        groups.put("step", Benchmarks::step);
        groups.put("native", Benchmarks::nativeStep);
        groups.put("threads", Benchmarks::threads);
        groups.put("network", Benchmarks::network);
        groups.put("scaling", Benchmarks::scaling);
        groups.put("locking", Benchmarks::locking);
        groups.put("finite-simulated", Benchmarks::timeToAnswer);
        groups.put("finite-exact", Benchmarks::finiteExact);
        groups.put("design", Benchmarks::design);
        for (String name : args.length == 0 ? groups.keySet() : List.of(args)) {
            Runnable group = groups.get(name);
            if (group == null) {
                throw new IllegalArgumentException("group must be one of " + groups.keySet() + ", but was " + name);
            }
            group.run();
        }
    }

    private static void solve() {
        double scipy = Harness.baseline("scipy_mean_field.py", "vectorised");
        double ours = Harness.measure(MeanFieldBenchmark.class, "gaussian").nanoseconds() / 1e3;
        ratio("Gaussian solve: vectorised SciPy / stochthermo", scipy, ours, "us");
    }

    /** The system property {@code release} may give the class path of an earlier release's API and core. */
    private static void firstSolves() {
        String release = System.getProperty("release", "");
        double[] times = release.isEmpty()
                ? FreshJvm.firstSolves(FreshJvm.ownClassPath())
                : FreshJvm.firstSolves(FreshJvm.ownClassPath(), FreshJvm.classPathWith(release));
        ratio(
                "Gaussian solve: first 10,000 of a JVM / at full speed",
                times[0] * 1e3 / FirstSolves.COUNT,
                Harness.measure(MeanFieldBenchmark.class, "gaussian").nanoseconds() / 1e3,
                "us");
        if (!release.isEmpty()) {
            ratio("First 10,000 solves of a JVM: this / the earlier release", times[0], times[1], "ms");
        }
    }

    private static void empirical() {
        Harness.Cost small = Harness.measure(MeanFieldBenchmark.class, "empirical", "size", "100000");
        Harness.Cost large = Harness.measure(MeanFieldBenchmark.class, "empirical", "size", "1000000");
        ratio("Empirical solve, time: 1e6 / 1e5 samples", large.nanoseconds() / 1e6, small.nanoseconds() / 1e6, "ms");
        ratio("Empirical solve, allocation: 1e6 / 1e5 samples", large.bytes() / 1e6, small.bytes() / 1e6, "MB");
    }

    private static void sweep() {
        double one =
                Harness.measure(SweepBenchmark.class, "grid", "threads", "1").nanoseconds();
        double two =
                Harness.measure(SweepBenchmark.class, "grid", "threads", "2").nanoseconds();
        ratio("100 x 100 Gaussian sweep: one thread / two", one / 1e6, two / 1e6, "ms");
    }

    private static Harness.Cost step(int size, int threads) {
        return Harness.measure(LangevinBenchmark.class, "step", "size", "" + size, "threads", "" + threads);
    }

    private static void step() {
        double numpy = Harness.baseline("numpy_langevin.py", "all-to-all");
        Harness.Cost ours = step(100_000, 1);
        ratio("Step, N = 1e5: NumPy Euler / stochthermo Heun", numpy, ours.nanoseconds() / 1e5, "ns per oscillator");
        System.out.printf(
                Locale.ROOT, "%-62s %6.2f   (JMH's own included)%n", "Bytes allocated per step", ours.bytes());
    }

    /** The property {@code release} adds the ring's ratio, as for {@link #firstSolves}. */
    private static void nativeStep() {
        String release = System.getProperty("release", "");
        // The programs take turns and each keeps its best, so that other load slows all alike.
        Map<String, Double> best = new LinkedHashMap<>();
        for (int round = 0; round < 3; round++) {
            Harness.nativeStep().ifPresent(time -> best.merge("native", time, Math::min));
            String ours = FreshJvm.run(ReplicaSteps.class, FreshJvm.ownClassPath());
            List.of("four", "twenty", "large", "ring")
                    .forEach(name -> best.merge(name, Harness.figure(ours, name), Math::min));
            if (!release.isEmpty()) {
                best.merge(
                        "earlier ring",
                        Harness.figure(FreshJvm.run(ReplicaSteps.class, FreshJvm.classPathWith(release)), "ring"),
                        Math::min);
            }
        }
        ToDoubleFunction<String> time = name -> best.getOrDefault(name, Double.NaN);
        if (best.containsKey("native")) {
            double limit = time.applyAsDouble("native");
            ratio("Step, N = 4, 256 replicas: stochthermo / native", time.applyAsDouble("four"), limit, "ns");
            ratio("Step, N = 20, 256 replicas: stochthermo / native", time.applyAsDouble("twenty"), limit, "ns");
            ratio("Step, N = 1e5: stochthermo / native", time.applyAsDouble("large"), limit, "ns");
        } else {
            System.out.println(
                    "The native step needs a C compiler and AVX-512. Nanoseconds per oscillator-step: " + best);
        }
        if (!release.isEmpty()) {
            ratio(
                    "Ring of 20, 256 replicas: the earlier release / this",
                    time.applyAsDouble("earlier ring"),
                    time.applyAsDouble("ring"),
                    "ns");
        }
    }

    private static void threads() {
        ratio(
                "Step, N = 1e6: one thread / two",
                step(1_000_000, 1).nanoseconds() / 1e6,
                step(1_000_000, 2).nanoseconds() / 1e6,
                "ms");
    }

    /** Nanoseconds per edge. */
    private static double onNetwork(String method, int nodes, boolean local) {
        return Harness.measure(NetworkBenchmark.class, method, "nodes", "" + nodes, "local", "" + local)
                        .nanoseconds()
                / (5.0 * nodes);
    }

    private static void network() {
        double numpy = Harness.baseline("numpy_langevin.py", "sparse");
        ratio(
                "Force evaluation, 1e5 nodes: SciPy sparse / stochthermo",
                numpy,
                onNetwork("step", 100_000, false) / 2,
                "ns per edge");
    }

    private static void scaling() {
        scaling("step, local edges", "step", true);
        scaling("step, random edges", "step", false);
        scaling("read, random edges", "read", false);
    }

    private static void scaling(String name, String method, boolean local) {
        ratio(
                "Time per edge to " + name + ": 1e7 edges / 1e6",
                onNetwork(method, 2_000_000, local),
                onNetwork(method, 200_000, local),
                "ns");
    }

    /** Milliseconds. */
    private static double toLock(String method, String parameter, int size) {
        return Harness.measure(LockingBenchmark.class, method, parameter, "" + size)
                        .nanoseconds()
                / 1e6;
    }

    private static void locking() {
        ratio(
                "Locked lattice, weights over 4 decades: 221 x 221 / 70 x 70",
                toLock("lattice", "side", 221),
                toLock("lattice", "side", 70),
                "ms");
        ratio(
                "Locked star, one negative edge: 20000 nodes / 2000",
                toLock("star", "nodes", 20_000),
                toLock("star", "nodes", 2000),
                "ms");
    }

    private static void finiteExact() {
        for (int nodes : new int[] {4, 6}) {
            ratio(
                    "Exact state and variance, " + nodes + " nodes: SciPy / stochthermo",
                    Harness.baseline("scipy_torus.py", "nodes-" + nodes, "" + nodes),
                    Harness.measure(FiniteExactBenchmark.class, "stateAndVariance", "nodes", "" + nodes)
                                    .nanoseconds()
                            / 1e6,
                    "ms");
        }
    }

    private static void timeToAnswer() {
        for (ForceDistribution forces :
                List.of(ForceDistribution.bimodal(0.2, 0.3), ForceDistribution.gaussian(0.2, 0.3))) {
            TimeToAnswer times = new TimeToAnswer(forces);
            double finite = times.finite();
            ratio("0.2% at N = 200, " + forces + ": simulate / finite", times.plain(), finite, "s");
        }
    }

    private static void design() {
        for (int nodes : new int[] {40, 200}) {
            TimeToDesign run = TimeToDesign.of(nodes);
            String name = "Design of " + nodes + " Gaussian forces, ";
            System.out.println(run.found() + " " + run.found().note());
            ratio(name + "time: CPU / wall", run.cpuSeconds(), run.wallSeconds(), "s");
            double output = run.found().report().outputPower().mean();
            ratio(
                    name + "output: design / all-to-all",
                    output,
                    run.found().start().outputPower().mean(),
                    "per oscillator");
            ratio(
                    name + "output: design / best pairing",
                    output,
                    run.pairing().outputPower().mean(),
                    "per oscillator");
        }
    }

    private static void ratio(String name, double numerator, double denominator, String unit) {
        System.out.printf(
                Locale.ROOT,
                "%-62s %6.2f   (%.4g / %.4g %s)%n",
                name,
                numerator / denominator,
                numerator,
                denominator,
                unit);
    }
}
