"""Least energy over a leg: a line in the speed difference, or Kriging around it (Jaekel 5.1.3)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import casadi
import numpy as np
from scipy.optimize import minimize

from corridor.model.units import Floats
from corridor.surrogates.variants.basis import constant
from corridor.surrogates.variants.samples import Samples

_NUGGET = 1e-5
"""The share of the variance taken for noise of the dynamic program's grid."""
_LENGTHS = (0.25, 5.0)
"""Bounds on correlation lengths. Below the design's spacing, a surface sags between its points."""
_MOST_TRIALS = 12


@dataclass(frozen=True, eq=False)
class EnergySurface:
    """kWh = line[0] + line[1] × (exit − entry speed) + Σ weight × exp(−½ distance²).

    The distance to each of the `centres` is in shares over `lengths`.
    """

    line: Floats
    centres: Floats
    weights: Floats
    lengths: Floats


def fit_line(samples: Samples) -> EnergySurface:
    """By least squares. Where both speeds are fixed, all that is left is the mean."""
    gain, energy = _speed_gain(samples), samples.runs.energy
    slope = np.polyfit(gain, energy, 1)[0] if np.ptp(gain) > 0.01 else 0.0
    line = np.array([energy.mean() - slope * gain.mean(), slope])
    return EnergySurface(line, np.zeros((0, 3)), np.zeros(0), np.ones(3))


def fit_kriging(samples: Samples) -> EnergySurface:
    """A Gaussian process on what the line leaves, with lengths of greatest likelihood."""
    from sklearn.gaussian_process import GaussianProcessRegressor
    from sklearn.gaussian_process.kernels import RBF, ConstantKernel

    trend = fit_line(samples)
    rest = samples.runs.energy - trend.line[0] - trend.line[1] * _speed_gain(samples)
    scale = max(float(rest.std()), 1e-6)
    kernel = ConstantKernel(1.0, (1e-2, 1e2)) * RBF([0.5] * 3, _LENGTHS)
    process = GaussianProcessRegressor(kernel, alpha=_NUGGET, optimizer=None)
    process.fit(samples.shares, rest / scale)

    def unlikelihood(theta: Floats) -> tuple[float, Floats]:
        value, slope = process.log_marginal_likelihood(theta, eval_gradient=True)
        return -value / len(rest), -slope / len(rest)

    # scikit-learn's own search runs to full precision and warns at each bound that it meets.
    limit = {"maxfun": _MOST_TRIALS, "ftol": 1e-3}
    best = minimize(unlikelihood, kernel.theta, jac=True, bounds=kernel.bounds, options=limit)
    process.kernel = kernel = kernel.clone_with_theta(best.x)
    process.fit(samples.shares, rest / scale)
    weights = scale * kernel.k1.constant_value * process.alpha_
    return replace(trend, centres=samples.shares, weights=weights, lengths=kernel.k2.length_scale)


def predict_energy(fits: Sequence[EnergySurface], shares: Sequence[Any], speed_gain: Any) -> Any:
    """kWh for each leg, given a column for each of the three shares."""
    base, slope = np.array([fit.line for fit in fits]).T
    energy = casadi.DM(base) + casadi.DM(slope) * speed_gain
    owner = np.repeat(np.arange(len(fits)), [len(fit.weights) for fit in fits])
    if not len(owner):
        return energy
    term, distance = np.arange(len(owner)), 0
    centres = np.concatenate([fit.centres / fit.lengths for fit in fits])
    lengths = np.array([fit.lengths for fit in fits])
    for axis, share in enumerate(shares):
        scaled = (share / casadi.DM(lengths[:, axis]))[owner.tolist()]
        distance += (casadi.vec(scaled) - casadi.DM(centres[:, axis])) ** 2
    weights = np.concatenate([fit.weights for fit in fits])
    summing = constant(weights, owner, term, (len(fits), len(owner)))
    return energy + casadi.mtimes(summing, casadi.exp(-distance / 2))


def _speed_gain(samples: Samples) -> Floats:
    return np.sqrt(2 * samples.runs.exit) - np.sqrt(2 * samples.runs.entry)
