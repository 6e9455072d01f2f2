package org.stochthermo.core.internal.integrator;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Many streams of {@link ZigguratNoise} side by side: each {@link #fill} takes the next number of every one. The generators
 * advance in vector lanes. A number that falls outside the layers is finished by the sampler, from its own lane.
 */
public final class LaneNoise implements Noise {
    private final long[] state0;
    private final long[] state1;
    private final long[] state2;
    private final long[] state3;
    private final long[] bits;
    private final ZigguratSampler.NormalizedGaussian sampler = ZigguratSampler.NormalizedGaussian.of(this::nextOfLane);
    private int lane;
    private boolean hasBits;

    /** Goes on from where the streams are. */
    public LaneNoise(List<ZigguratNoise> streams) {
        IntFunction<long[]> word =
                k -> streams.stream().mapToLong(stream -> stream.state()[k]).toArray();
        state0 = word.apply(0);
        state1 = word.apply(1);
        state2 = word.apply(2);
        state3 = word.apply(3);
        bits = new long[streams.size()];
    }

    @Override
    public double next() {
        throw new UnsupportedOperationException("lanes are drawn from together");
    }

    @Override
    public void fill(double[] into, int count) {
        scramble(state0, state3, bits);
        advance(state0, state1, state2, state3);
        for (lane = fillInsideLayers(into, 0); lane < count; lane = fillInsideLayers(into, lane + 1)) {
            hasBits = true;
            into[lane] = sampler.sample();
        }
    }

    private int fillInsideLayers(double[] into, int from) {
        int j = from;
        for (; j < bits.length && ((int) bits[j] & 0xff) < ZigguratNoise.LAYERS; j++) {
            into[j] = ZigguratNoise.WIDTHS[(int) bits[j] & 0xff] * (double) bits[j];
        }
        return j;
    }

    /** First the bits that the lane has already drawn. */
    private long nextOfLane() {
        if (hasBits) {
            hasBits = false;
            return bits[lane];
        }
        long next = scrambled(state0[lane], state3[lane]);
        advance(lane, state0, state1, state2, state3);
        return next;
    }

    private static void scramble(long[] s0, long[] s3, long[] into) {
        for (int j = 0; j < into.length; j++) {
            into[j] = scrambled(s0[j], s3[j]);
        }
    }

    private static long scrambled(long s0, long s3) {
        return Long.rotateLeft(s0 + s3, 23) + s0;
    }

    private static void advance(long[] s0, long[] s1, long[] s2, long[] s3) {
        for (int j = 0; j < s0.length; j++) {
            advance(j, s0, s1, s2, s3);
        }
    }

    private static void advance(int j, long[] s0, long[] s1, long[] s2, long[] s3) {
        long first = s0[j];
        long second = s1[j];
        long third = s2[j] ^ first;
        long fourth = s3[j] ^ second;
        s1[j] = second ^ third;
        s0[j] = first ^ fourth;
        s2[j] = third ^ (second << 17);
        s3[j] = Long.rotateLeft(fourth, 45);
    }
}
