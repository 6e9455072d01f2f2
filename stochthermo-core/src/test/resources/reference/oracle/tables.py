"""For each reference table, the results of a row from its inputs, by the methods of theory.py and torus.py."""
import re

import mpmath as mp
import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, minimize_scalar

import theory
from theory import Forces
from torus import Torus

# The radius of the ball of Fourier modes, by the number of nodes.
RADIUS = {2: 120, 3: 44, 4: 20, 5: 16, 6: 11}


def numbers(row, *columns):
    return [mp.mpf(row[column]) for column in columns]


def oscillator(row):
    inputs = numbers(row, "a", "omega", "T")
    return dict(velocity=theory.velocity(*inputs), meanCos=theory.moment(*inputs).real)


def steady(row):
    return dict(zip(["Kc", "sigma", "outputPower", "inputPower"], theory.solve(row["forces"], *numbers(row, "K", "T"))))


def motors(row):
    results = theory.solve_motors(row["drive"], row["load"], *numbers(row, "K", "T"))
    return dict(zip(["Kc", "sigma", "outputPower", "inputPower"], results))


def skewed(row):
    results = theory.solve_skewed(row["forces"], *numbers(row, "K", "T"))
    return dict(zip(["Kc", "sigma", "frequency", "outputPower", "inputPower"], results))


def lagged(row):
    results = theory.solve_lagged(row["forces"], *numbers(row, "K", "T", "lag"))
    return dict(zip(["Kc", "sigma", "frequency", "outputPower", "inputPower", "couplingPower"], results))


def branches(row):
    """Finds all states of the row's model; the stored values only choose which of them is compared."""
    g, (K, T, sigma, frequency) = Forces(row["forces"]), numbers(row, "K", "T", "sigma", "frequency")
    states = [(a, g.mean) for a in [0, *theory.amplitudes(g.atoms, g.mean, K, T)]]
    states += theory.travelling_waves(g, float(K), float(T))
    a, frame = min(states, key=lambda state: mp.hypot(state[0] / K - sigma, state[1] - frequency))
    return dict(sigma=a / K, frequency=frame, growthRate=theory.growth_rate(g.atoms, a, frame, K, T))


def maximum(function, low, high):
    """The best of a scan, narrowed by Brent's method, and finished by Newton's method on central differences."""
    grid = np.linspace(low, high, 13)
    best = int(np.argmax([function(mp.mpf(x)) for x in grid]))
    bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    x = mp.mpf(minimize_scalar(lambda x: -float(function(mp.mpf(x))), bounds=bounds, method="bounded").x)
    h = mp.mpf("1e-8")
    for _ in range(3):
        below, at, above = function(x - h), function(x), function(x + h)
        x -= h * (above - below) / (2 * (above - 2 * at + below))
    return x


def optima(row):
    K, T = numbers(row, "K", "T")

    def powers(x):
        kind, mean, spread = (row["load"] if row["parameter"] == "MEAN_LOAD" else row["forces"]).split()
        varied = f"{kind} {mean} {x}" if row["parameter"] == "SPREAD" else f"{kind} {x} {spread}"
        return (theory.solve_motors(row["forces"], varied, K, T) if row["load"] else theory.solve(varied, K, T))[2:]

    argument = maximum(lambda x: powers(x)[0], float(row["from"]), float(row["to"]))
    output, intake = powers(argument)
    return dict(argument=argument, outputPower=output, efficiency=output / intake)


def quotient(top, bottom):
    """Of two power series, as long as the first."""
    result = []
    for k, term in enumerate(top):
        result.append((term - sum(bottom[k - j] * result[j] for j in range(k))) / bottom[0])
    return result


def composition(outer, inner):
    """outer(inner(x)), where inner(0) = 0."""
    result = [0] * len(inner)
    for term in reversed(outer):
        result = [term] + [sum(inner[j] * result[k - j] for j in range(1, k + 1)) for k in range(1, len(inner))]
    return result


def series(row):
    """Divides the Taylor series of the two Bessel functions in theory.moment, in powers of u = a^2."""
    g, (K, T), length = Forces(row["forces"]), numbers(row, "K", "T"), int(row["order"]) + 1

    def response(f):
        nu = mp.mpc(0, (g.mean - f) / T)
        top, bottom = ([1 / (mp.factorial(k) * mp.rf(nu + 1, k + n) * (2 * T)**(2 * k + n)) for k in range(length)]
                       for n in (1, 0))
        return quotient(top, bottom)

    def flux(nodes):
        terms = [(f, w, response(f)) for f, w in nodes]
        return [sum(w * f * f for f, w in nodes)] + [-sum(w * f * q[k].imag for f, w, q in terms) for k in range(length - 1)]

    terms = [(w, response(f)) for f, w in g.nodes(T)]
    coupling = quotient([1] + [0] * (length - 1), [sum(w * q[k].real for w, q in terms) for k in range(length)])
    u = [0, 1 / coupling[1]] + [0] * (length - 2)  # in powers of K - Kc, by reverting K(u)
    for k in range(2, length):
        u[k] = -composition(coupling, u)[k] / coupling[1]

    def value(in_u):
        return mp.polyval(composition(in_u, u)[::-1], K - coupling[0])

    return dict(sigma=mp.sqrt(value([0, 1])) / K, outputPower=-value(flux(g.nodes(T, hi=0))),
                inputPower=value(flux(g.nodes(T, lo=0))))


class Path:
    """The Fourier modes in time, from c_n = start^n, and the work that each force has done."""

    def __init__(self, row, start, end, modes):
        self.modes = modes
        g, K, T = Forces(row["forces"]), float(row["K"]), float(row["T"])
        self.forces, self.weights = np.array(g.nodes(T), float).T
        count = len(self.forces)

        def rate(_, y):
            first = self.first_modes(y)
            velocities = self.forces + K * (first @ self.weights * np.conj(first)).imag
            rates = theory.hierarchy(y[:-count], self.forces - float(g.mean), self.weights, K, T)
            return np.concatenate([rates, self.weights * self.forces * velocities])

        initial = np.concatenate([np.repeat(start ** np.arange(1, modes + 1), count), np.zeros((modes + 1) * count)])
        self.solve = lambda **options: solve_ivp(rate, (0, end), initial, "DOP853", rtol=1e-11, atol=1e-13, **options)

    def first_modes(self, y):
        count = len(self.forces)
        return y[:count] + 1j * y[self.modes * count:(self.modes + 1) * count]

    def sigma(self, y):
        return abs(self.first_modes(y) @ self.weights)


def transient(row):
    end = float(row["time"])
    path = Path(row, float(row["start"]), end, modes=60)
    return dict(sigma=path.sigma(path.solve(t_eval=[end]).y[:, -1]))


def oscillating(row):
    """The last cycle before time 200, between two rises of sigma through the middle of its swing."""
    path = Path(row, 0.3, 200, modes=18)  # the steps grow in number as the square of the modes
    state = path.solve(dense_output=True).sol
    times = np.linspace(160, 200, 2001)
    sigma = np.array([path.sigma(state(t)) for t in times])
    level = (sigma.min() + sigma.max()) / 2
    rises = np.flatnonzero((sigma[:-1] < level) & (sigma[1:] >= level))[-2:]
    begin, end = (brentq(lambda t: path.sigma(state(t)) - level, times[i], times[i + 1]) for i in rises)
    powers = (state(end) - state(begin))[-len(path.forces):] / (end - begin)
    return dict(period=end - begin, outputPower=-powers[path.forces < 0].sum(), inputPower=powers[path.forces > 0].sum())


def network(row, radius=None):
    """The solved torus, and the forces whose work counts as input and as output."""
    forces, loads, damping, T = (np.array(row[column].split(), float) for column in ("forces", "loads", "damping", "T"))
    drives, loads = (forces, loads) if len(loads) else (np.maximum(forces, 0), np.minimum(forces, 0))
    a = np.zeros((len(forces), len(forces)))
    for i, link, j, weight in re.findall(r"(\d+)([->])(\d+):(\S+)", row["edges"]):
        a[int(j), int(i)] += float(weight)
        if link == "-":
            a[int(i), int(j)] += float(weight)
    radius = radius or RADIUS[len(forces)]
    return Torus(float(row["K"]) * a, drives + loads, T, damping, float(row["lag"]), radius), drives, loads


def finite(row):
    torus, drives, loads = network(row)
    n, velocities, heats = torus.n, torus.velocities(), torus.heats()
    coherence = n + sum(torus.c[to[torus.zero]].real for to in torus.shift.values())
    return dict(outputPower=-loads @ velocities / n, inputPower=drives @ velocities / n,
                entropyProductionRate=(heats / torus.T).sum() / n, workVarianceRate=torus.variance(-loads),
                squaredOrderParameter=coherence / n**2, velocities=list(velocities), heats=list(heats))


def cumulants(row):
    """The tilt multiplies the forces' own weights in the two works. A strong tilt needs a radius of 26 for three nodes."""
    torus, drives, loads = network(row, {3: 26}.get(len(row["forces"].split())))
    return dict(value=torus.cumulant_function(float(row["y"]) * drives - float(row["x"]) * loads))


def finite_optima(row):
    """With unit damping a shift of all forces shifts all velocities alike, so the output is a parabola for each set of users."""
    torus = network(row)[0]
    forces, velocities = torus.f - torus.f.mean(), torus.velocities() - torus.f.mean()

    def power(mean, side):
        return side(forces + mean, 0) @ (velocities + mean) / torus.n

    vertices = [-(forces + velocities)[forces <= f].mean() / 2 for f in forces]
    mean = max(np.clip([*vertices, *-forces, 0, 2], 0, 2), key=lambda mean: -power(mean, np.minimum))
    output = -power(mean, np.minimum)
    return dict(meanForce=mean, outputPower=output, efficiency=output / power(mean, np.maximum))


# The function, the relative tolerance, and absolute ones by column: the digits that the table holds.
TABLES = {
    "oscillator": (oscillator, 1e-15, None),
    "steady": (steady, 1e-15, None),
    "motors": (motors, 1e-15, None),
    "skewed": (skewed, 1e-15, None),
    "lagged": (lagged, 1e-15, None),
    "series": (series, 1e-15, None),
    "optima": (optima, 1e-11, None),
    "branches": (branches, 0, {"*": 1e-15, "growthRate": 1e-6}),
    "transient": (transient, 0, {"*": 1e-9}),
    "oscillating": (oscillating, 0, {"*": 1e-7}),
    "finite": (finite, 0, {"*": 1e-10}),
    "driven": (finite, 0, {"*": 1e-10}),
    "cumulants": (cumulants, 0, {"*": 1e-10}),
    "finite-optima": (finite_optima, 1e-12, None),
}
