package org.stochthermo.examples.spark;

import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Table;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.StochThermo;

/**
 * Spreads replicas and sweep points over Apache Spark, and fails unless the bits are those of the in-process run. It
 * runs on this machine's loopback interface unless {@code spark.master} is set, as {@code spark-submit} does.
 */
public final class SparkExample {
    private static final int REPLICAS = 8;

    private SparkExample() {}

    public static void main(String[] args) {
        SparkConf settings = new SparkConf().setAppName("stochthermo");
        if (!settings.contains("spark.master")) {
            settings.setMaster("local[*]")
                    .set("spark.driver.bindAddress", "127.0.0.1")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.ui.enabled", "false");
        }
        CouplingModel model =
                CouplingModel.of(ForceDistribution.gaussian(0.2, 0.3)).withCoupling(3);
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            replicas(spark, model);
            sweep(spark, model);
        }
    }

    private static void replicas(JavaSparkContext spark, CouplingModel model) {
        Simulation simulation = StochThermo.simulate(model, 2000)
                .duration(200)
                .replicas(REPLICAS)
                .seed(1)
                .threads(1);
        SimulationReport spread = spark.parallelize(
                        IntStream.range(0, REPLICAS).boxed().toList(), REPLICAS)
                .map(simulation::runReplica)
                .reduce(SimulationReport::combine);
        requireSame("replicas", spread, simulation.threads(2).run());
        System.out.println(spread);
    }

    private static void sweep(JavaSparkContext spark, CouplingModel model) {
        ParameterRange means = MEAN_FORCE.between(0, 2);
        Table table = StochThermo.exact()
                .sweep(model)
                .over(COUPLING.between(2.5, 6), 36)
                .maximizing(means)
                .run();
        List<Double> efficiencies = spark.parallelize(Arrays.stream(table.column(COUPLING))
                        .mapToObj(model::withCoupling)
                        .toList())
                .map(point ->
                        StochThermo.exact().maximizePower(point, means).report().efficiency())
                .collect();
        requireSame(
                "sweep points",
                List.copyOf(efficiencies),
                Arrays.stream(table.column("efficiency")).boxed().toList());
    }

    private static void requireSame(String what, Object onSpark, Object inProcess) {
        if (!onSpark.equals(inProcess)) {
            throw new IllegalStateException(what + " differ: " + onSpark + " on Spark, " + inProcess + " in process");
        }
        System.out.println("Spark gave the same bits as the in-process run for the " + what + ".");
    }
}
