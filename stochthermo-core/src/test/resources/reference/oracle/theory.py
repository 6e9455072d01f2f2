"""Mean-field theory in 30-digit arithmetic, from Bessel functions of complex order.

Deliberately not the positive series that the library sums, so the two check each other.
"""
from functools import lru_cache

import mpmath as mp
import numpy as np
from mpmath.calculus.quadrature import GaussLegendre
from scipy.optimize import brentq, fsolve

mp.mp.dps = 30
RULE = GaussLegendre(mp.mp).calc_nodes(4, 110)  # 24 points


def moment(a, w, T):
    """<exp(i theta)> for theta' = w - a sin(theta) + noise."""
    if a == 0:
        return mp.mpc(0)
    nu, x = mp.mpc(0, -w / T), a / T
    return mp.besseli(nu + 1, x, maxterms=10**6, maxprec=10**5) / mp.besseli(nu, x, maxterms=10**6, maxprec=10**5)


def velocity(a, w, T):
    if a == 0 or w == 0:
        return mp.mpf(w)
    i = mp.besseli(mp.mpc(0, w / T), a / T, maxterms=10**6, maxprec=10**5)
    return T * mp.sinh(mp.pi * w / T) / (mp.pi * abs(i) ** 2)


def moment_fast(a, w, T):
    """Double-precision continued fraction; only brackets roots."""
    r = np.zeros_like(w, dtype=complex)
    for n in range(int(30 + 2 * a / T), 0, -1):
        r = a / (2 * (n * T - 1j * w) + a * r)
    return r


class Forces:
    """A distribution spelled as in the tables: 'gaussian 0.2 0.3', 'discrete f1 w1 f2 w2 ...'."""

    def __init__(self, spec):
        self.kind, *rest = spec.split()
        p = self.p = [mp.mpf(x) for x in rest]
        self.atoms, self.mean = None, p[0]
        if self.kind == "constant":
            self.atoms = [(p[0], mp.mpf(1))]
        elif self.kind == "bimodal":
            self.atoms = [(p[0] - p[1], mp.mpf(0.5)), (p[0] + p[1], mp.mpf(0.5))]
        elif self.kind == "discrete":
            self.atoms = [(f, w / sum(p[1::2])) for f, w in zip(p[::2], p[1::2])]
            self.mean = sum(f * w for f, w in self.atoms)

    def nodes(self, T, lo=-mp.inf, hi=mp.inf):
        """Forces and weights that integrate over lo < f < hi."""
        if self.atoms:
            return [(f, w) for f, w in self.atoms if lo < f < hi]
        m, s = self.p
        if self.kind == "uniform":
            half = s * mp.sqrt(3)
            lo, hi, pdf, step = max(lo, m - half), min(hi, m + half), lambda f: 1 / (2 * half), 2 * T
        else:
            lo, hi = max(lo, min(m, hi) - 10 * s), min(hi, max(m, lo) + 10 * s)
            far = max((m - hi) / s, (lo - m) / s, 0)
            pdf, step = (lambda f: mp.npdf(f, m, s)), min(2 * T, 2.5 * s / (1 + far / 4))
        if lo >= hi:
            return []
        n = int(mp.ceil((hi - lo) / step))
        h = (hi - lo) / (2 * n)
        xs = [(lo + h * (2 * i + 1 + x), h * w) for i in range(n) for x, w in RULE]
        return [(f, w * pdf(f)) for f, w in xs]


def total(drive, load):
    """Distribution of drive + load, where it has a closed form."""
    if drive.atoms and load.atoms:
        return Forces("discrete " + " ".join(f"{f + g} {w * u}" for f, w in drive.atoms for g, u in load.atoms))
    if drive.kind == load.kind == "gaussian":
        return Forces(f"gaussian {drive.mean + load.mean} {mp.hypot(drive.p[1], load.p[1])}")
    return None


def critical(nodes, mean, T):
    return 2 / sum(w * T / (T * T + (f - mean) ** 2) for f, w in nodes)


def amplitudes(nodes, mean, K, T):
    """Every a = K sigma > 0 of a symmetric distribution, ascending."""
    if K == 0:
        return []
    ws, ps = np.array([float(f - mean) for f, _ in nodes]), np.array([float(w) for _, w in nodes])
    rough = lambda a: float(K) * ps @ moment_fast(a, ws, float(T)).real / a - 1
    grid = float(K) * np.concatenate([[1e-6], np.linspace(0.005, 1, 200)])
    values = [rough(a) for a in grid]
    exact = lambda a: K * sum(w * moment(a, f - mean, T).real for f, w in nodes) / a - 1
    roots = [brentq(rough, grid[i], grid[i + 1], xtol=1e-15) for i in range(200) if values[i] * values[i + 1] < 0]
    return [mp.findroot(exact, (r, r * (1 + 1e-9)), tol=1e-36, verify=False, maxsteps=4) for r in map(mp.mpf, roots)]


def powers(g, a, T, frame=None):
    frame = g.mean if frame is None else frame
    flux = lambda nodes: sum(w * f * (frame + velocity(a, f - frame, T)) for f, w in nodes)
    return -flux(g.nodes(T, hi=0)), flux(g.nodes(T, lo=0))


@lru_cache(None)
def centred_amplitude(kind, spread, K, T):
    g = Forces(f"{kind} 0 {spread}")
    return (amplitudes(g.nodes(T), 0, K, T) or [mp.mpf(0)])[-1]


def solve(spec, K, T):
    """Kc, sigma, output and input power on the most coherent branch."""
    g = Forces(spec)
    if g.kind == "lorentzian":
        nu, kc = g.p[1] / T, 2 * (T + g.p[1])
        f = lambda s: mp.besseli(nu + 1, K * s / T) / mp.besseli(nu, K * s / T) / s - 1
        return kc, mp.findroot(f, (1e-6, 1), solver="anderson") if K > kc else 0, None, None
    nodes = g.nodes(T)
    a = centred_amplitude(g.kind, g.p[1], K, T) if len(g.p) == 2 else (amplitudes(nodes, g.mean, K, T) or [0])[-1]
    kc = 4 * T if g.kind == "bimodal" and g.p[1] > T else critical(nodes, g.mean, T)  # Hopf line
    return (kc, a / K if K else 0, *powers(g, a, T))


def solve_motors(drive, load, K, T):
    drive, load = Forces(drive), Forces(load)
    mean, g = drive.mean + load.mean, total(drive, load)
    if g and not g.atoms:
        share = (load.p[1] / g.p[1]) ** 2
        triples = [(f - (m := load.mean + share * (f - mean)), m, w) for f, w in g.nodes(T)]
    else:
        triples = [(f, m, w * u) for f, w in drive.nodes(T) for m, u in load.nodes(T)]
    nodes = [(f + m, w) for f, m, w in triples]
    a = (amplitudes(nodes, mean, K, T) or [0])[-1]
    moving = [(f, m, w * (mean + velocity(a, f + m - mean, T))) for f, m, w in triples]
    return critical(nodes, mean, T), a / K, -sum(m * w for _, m, w in moving), sum(f * w for f, _, w in moving)


def solve_skewed(spec, K, T):
    """Kc, sigma, the frequency of the mean field, output and input power for skewed discrete forces."""
    g = Forces(spec)
    split = lambda z: (z.real, z.imag)
    onset = lambda o: sum(w / (T - 1j * (f - o)) for f, w in g.atoms)
    o = mp.findroot(lambda o: onset(o).imag, max(g.atoms, key=lambda x: x[1])[0])
    a, frame = mp.findroot(lambda a, o: split(K * sum(w * moment(a, f - o, T) for f, w in g.atoms) / a - 1), (0.9 * K, g.mean))
    return (2 / onset(o).real, a / K, frame, *powers(g, a, T, frame))


def solve_lagged(spec, K, T, lag):
    """Kc, sigma, frequency, and output, input and coupling power, for forces that have one onset and one coherent state."""
    g = Forces(spec)
    nodes, turn, split = g.nodes(T), mp.expj(-lag), lambda z: (z.real, z.imag)
    onset = lambda o: turn * sum(w / (T - 1j * (f - o)) for f, w in nodes)
    o = mp.findroot(lambda o: mp.arg(onset(o)), g.mean - T * mp.tan(lag))
    fs, ps = np.array(nodes, float).T
    rough = lambda x: split(complex(K * turn) * (ps @ moment_fast(x[0], fs - x[1], float(T))) / x[0] - 1)
    exact = lambda a, o: split(K * turn * sum(w * moment(a, f - o, T) for f, w in nodes) / a - 1)
    a, frame = mp.findroot(exact, tuple(fsolve(rough, [0.8 * float(K), float(g.mean - 0.7 * K * mp.sin(lag))])))
    return (2 / onset(o).real, a / K, frame, *powers(g, a, T, frame), -frame * a * a / K * mp.sin(lag))


def travelling_waves(g, K, T):
    """(a, frequency) of the mirror pair of bimodal states that do not turn at the mean force."""
    split = lambda z: (z.real, z.imag)
    s = float(g.p[1])
    rough = lambda x: split(K * moment_fast(abs(x[0]), np.array([s, -s]) - x[1], T).mean() / abs(x[0]) - 1)
    exact = lambda a, o: split(K * sum(w * moment(a, f - o, T) for f, w in g.atoms) / a - 1)
    for start in [(a, o) for a in np.linspace(0.2, K, 8) for o in np.linspace(0.1, s, 6)]:
        x, _, converged, _ = fsolve(rough, start, full_output=True)
        if converged == 1 and abs(x[1]) > 1e-5 and np.hypot(*rough(x)) < 1e-8:
            return [tuple(mp.findroot(exact, (abs(x[0]), g.mean + sign * abs(x[1])))) for sign in (-1, 1)]
    return []


def growth_rate(atoms, a, frame, K, T, modes=48):
    """Largest real part of the linearised Fokker-Planck spectrum, the rotation mode left out."""
    ws, ps = np.array([float(f - frame) for f, _ in atoms]), np.array([float(w) for _, w in atoms])
    a, K, T = float(a), float(K), float(T)
    ratios, r = [], np.zeros(len(ws), complex)
    for n in range(modes + 40, 0, -1):
        r = a / (2 * (n * T - 1j * ws) + a * r)
        ratios.append(r)
    c = np.cumprod(ratios[::-1][:modes], axis=0)
    x = np.concatenate([c.real.ravel(), c.imag.ravel()])
    f = lambda x: hierarchy(x, ws, ps, K, T)
    jacobian = np.array([(f(x + e) - f(x - e)) / 2 for e in np.eye(len(x))]).T  # exact: the field is quadratic
    spectrum = np.linalg.eigvals(jacobian)
    return max((np.delete(spectrum, np.argmin(abs(spectrum))) if a else spectrum).real)


def hierarchy(x, ws, ps, K, T):
    """Time derivative of the Fourier modes c_n = <exp(i n phi)> of each force class."""
    c = (x[:len(x) // 2] + 1j * x[len(x) // 2:]).reshape(-1, len(ws))
    n, z = np.arange(1, len(c) + 1)[:, None], c[0] @ ps
    below, above = np.vstack([np.ones(len(ws)), c[:-1]]), np.vstack([c[1:], np.zeros(len(ws))])
    d = n * (1j * ws - n * T) * c + n * K / 2 * (z * below - np.conj(z) * above)
    return np.concatenate([d.real.ravel(), d.imag.ravel()])
