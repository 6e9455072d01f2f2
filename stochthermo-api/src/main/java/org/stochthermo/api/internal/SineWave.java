package org.stochthermo.api.internal;

/** The schedule mean + amplitude sin(2 pi t / period), from time 0 on. */
public record SineWave(double mean, double amplitude, double period) implements Course {
    public SineWave {
        mean = Checks.finite("mean", mean);
        amplitude = Checks.finite("amplitude", amplitude);
        Checks.finite("mean plus amplitude", Math.abs(mean) + Math.abs(amplitude));
        Checks.positive("period", period);
    }

    private double angle(double time) {
        return 2 * Math.PI * (Math.max(0, time) % period / period);
    }

    @Override
    public double first() {
        return mean;
    }

    @Override
    public double at(double time) {
        return mean + amplitude * StrictMath.sin(angle(Checks.finite("time", time)));
    }

    @Override
    public double slope(double time) {
        return time < 0 ? 0 : 2 * Math.PI * amplitude / period * StrictMath.cos(angle(time));
    }

    @Override
    public double nextBreak(double time) {
        return time < 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double least() {
        return mean - Math.abs(amplitude);
    }

    @Override
    public double greatest() {
        return mean + Math.abs(amplitude);
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }

    private Object writeReplace() {
        return new StoredSchedules.Wave(StoredForms.VERSION, mean, amplitude, period);
    }

    @Override
    public String toString() {
        return "Schedule[" + Text.of(mean) + " + " + Text.of(amplitude) + " sin(2 pi t / " + Text.of(period) + ")]";
    }
}
