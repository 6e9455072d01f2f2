package org.stochthermo.core.internal.oscillator;

/**
 * The Taylor coefficients of the {@linkplain Response response} q in u = x^2. Its Riccati equation gives
 *
 * <pre>q_k = ([k = 0] - sum_(j &lt; k) q_j q_(k-1-j)) / (2 (k + 1 + gamma - i mu))</pre>
 *
 * and the velocity follows from v = omega - T u Im q. A scratch object, like {@link Response}.
 */
public final class ResponseSeries {
    private final double[] cos;
    private final double[] sin;

    public ResponseSeries(int length) {
        cos = new double[length];
        sin = new double[length];
    }

    public void compute(double mu, double gamma) {
        for (int k = 0; k < cos.length; k++) {
            double re = k == 0 ? 1 : 0;
            double im = 0;
            for (int j = 0; j < k; j++) {
                re -= cos[j] * cos[k - 1 - j] - sin[j] * sin[k - 1 - j];
                im -= 2 * cos[j] * sin[k - 1 - j];
            }
            double rate = k + 1 + gamma;
            double norm = 2 * (rate * rate + mu * mu);
            cos[k] = (re * rate - im * mu) / norm;
            sin[k] = (im * rate + re * mu) / norm;
        }
    }

    public double cos(int k) {
        return cos[k];
    }

    public double sin(int k) {
        return sin[k];
    }
}
