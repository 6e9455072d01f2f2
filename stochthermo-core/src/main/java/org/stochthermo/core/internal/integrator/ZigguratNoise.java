package org.stochthermo.core.internal.integrator;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Standard normal numbers: bit for bit those of Commons RNG's ziggurat (McFarland's) on xoshiro256++ (Blackman and Vigna), as a test checks. The 99% that
 * fall inside a layer are made in a loop of its own, which keeps the generator in registers. Through the library that
 * state lives in the heap, where it cost twice the time and was falsely shared between threads.
 */
public final class ZigguratNoise implements Noise, UniformRandomProvider {
    static final int LAYERS = 253;
    /** The sampler returns a layer's width times the random number whose low byte chose it, so it can be asked for them. */
    static final double[] WIDTHS = IntStream.range(0, LAYERS)
            .mapToDouble(layer -> ZigguratSampler.NormalizedGaussian.of(() -> 1L << 62 | layer)
                            .sample()
                    * 0x1p-62)
            .toArray();

    private final ZigguratSampler.NormalizedGaussian sampler;
    private long state0;
    private long state1;
    private long state2;
    private long state3;

    public ZigguratNoise(UniformRandomProvider seeds) {
        state0 = seeds.nextLong();
        state1 = seeds.nextLong();
        state2 = seeds.nextLong();
        state3 = seeds.nextLong();
        sampler = ZigguratSampler.NormalizedGaussian.of(this);
    }

    long[] state() {
        return new long[] {state0, state1, state2, state3};
    }

    @Override
    public long nextLong() {
        long bits = Long.rotateLeft(state0 + state3, 23) + state0;
        long shifted = state1 << 17;
        state2 ^= state0;
        state3 ^= state1;
        state1 ^= state2;
        state0 ^= state3;
        state2 ^= shifted;
        state3 = Long.rotateLeft(state3, 45);
        return bits;
    }

    @Override
    public double next() {
        return sampler.sample();
    }

    @Override
    public void fill(double[] into, int count) {
        for (int j = fillInsideLayers(into, 0, count); j < count; j = fillInsideLayers(into, j + 1, count)) {
            into[j] = sampler.sample();
        }
    }

    /** Stops before the first number that needs the sampler, and returns its index. */
    private int fillInsideLayers(double[] into, int from, int to) {
        long s0 = state0;
        long s1 = state1;
        long s2 = state2;
        long s3 = state3;
        int j = from;
        for (; j < to; j++) {
            long bits = Long.rotateLeft(s0 + s3, 23) + s0;
            int layer = (int) bits & 0xff;
            if (layer >= LAYERS) {
                break;
            }
            into[j] = WIDTHS[layer] * (double) bits;
            long shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = Long.rotateLeft(s3, 45);
        }
        state0 = s0;
        state1 = s1;
        state2 = s2;
        state3 = s3;
        return j;
    }
}
