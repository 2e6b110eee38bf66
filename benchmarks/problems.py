"""The path problems, and a check of accuracy that does not depend on any solver.

Every dense column has mean 0 and mean square 1, so all libraries solve the same problem.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit


class Problem(NamedTuple):
    family: str
    X: object
    y: np.ndarray
    lambdas: np.ndarray
    l1_ratio: float = 1.0
    group_size: int = 1


@dataclass(frozen=True)
class Spec:
    family: str
    n: int
    p: int
    signals: int
    size: float  # of each true coefficient; their signs alternate
    ratio: float  # the last λ over the first
    common: float | None = None  # a correlation shared by all pairs; else 0.5 ** distance


SPECS = {
    "tiny": Spec("gaussian", 60, 8, 3, 2.0, 0.001),
    "wide": Spec("gaussian", 500, 20_000, 20, 1.0, 0.05),
    "tall": Spec("gaussian", 50_000, 200, 20, 1.0, 0.001),
    "correlated": Spec("gaussian", 1_000, 5_000, 20, 1.0, 0.02, common=0.7),
    "logistic": Spec("binomial", 2_000, 5_000, 10, 0.6, 0.2),
    "poisson": Spec("poisson", 2_000, 2_000, 10, 0.25, 0.1),
    "cox": Spec("cox", 2_000, 2_000, 10, 0.5, 0.15),
}


def columns(spec, rng):
    X = rng.standard_normal((spec.p, spec.n)).T
    if spec.common is None:
        for j in range(1, spec.p):
            X[:, j] = 0.5 * X[:, j - 1] + np.sqrt(0.75) * X[:, j]
    else:
        X = np.sqrt(1 - spec.common) * X + np.sqrt(spec.common) * rng.standard_normal((spec.n, 1))
    return np.asfortranarray((X - X.mean(axis=0)) / X.std(axis=0))


def response(family, eta, rng):
    if family == "cox":
        event, censoring = rng.exponential(np.exp(-eta)), rng.exponential(3.0, len(eta))
        return np.column_stack([np.minimum(event, censoring), event <= censoring])
    if family == "gaussian":
        return eta + rng.standard_normal(len(eta))
    return 1.0 * (rng.binomial(1, expit(eta)) if family == "binomial" else rng.poisson(np.exp(eta)))


def residuals(family, y, etas):
    """Minus the derivative of the summed loss, for each column of linear predictors."""
    if family != "cox":
        return y[:, None] - {"gaussian": np.asarray, "binomial": expit, "poisson": np.exp}[family](
            etas
        )
    order = np.argsort(y[:, 0])  # the times have no ties
    risk, event = np.exp(etas - etas.max(axis=0))[order], y[order, 1:]
    hazard = np.cumsum(event / np.cumsum(risk[::-1], axis=0)[::-1], axis=0)
    return (event - risk * hazard)[np.argsort(order)]


def make(name, seed=0):
    """The family, X, y and 100 values of λ of a named problem."""
    spec, rng = SPECS[name], np.random.default_rng(seed)
    X = columns(spec, rng)
    true = np.linspace(0, spec.p - 1, spec.signals).astype(int)
    y = response(spec.family, X[:, true] @ (spec.size * (-1.0) ** np.arange(spec.signals)), rng)
    null = residuals(spec.family, y, np.zeros((spec.n, 1)))
    first = np.abs(X.T @ (null - null.mean())).max() / spec.n
    return Problem(spec.family, X, y, np.geomspace(first, first * spec.ratio, 100))


def group_norms(rows, size):
    """The root mean square of each run of `size` entries, in each row."""
    return np.sqrt((rows.reshape(len(rows), -1, size) ** 2).mean(axis=2))


def violation(problem, penalty, coefs, intercepts):
    """The worst violation of the KKT conditions along a lasso or SCAD path, relative to λ."""
    family, X, y, lambdas, l1_ratio, size = problem
    lam, left = lambdas[: len(coefs), None], residuals(family, y, X @ coefs.T + intercepts)
    level, length = l1_ratio * lam, group_norms(coefs, size)
    score = (X.T @ left).T / len(y) - (lam - level) * coefs
    slope = level if penalty == "lasso" else np.clip((3.7 * level - length) / 2.7, 0, level)
    balanced = coefs * np.repeat(slope / np.where(length > 0, length, 1), size, axis=1)
    gaps = group_norms(score - balanced, size) - level * (length == 0)
    return float((np.column_stack([gaps, np.abs(left.mean(axis=0))]) / level).max())
