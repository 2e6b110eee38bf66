"""Time paths shaped like users' problems, beside adelie and glmnet, on one thread.

    python benchmarks/everyday.py [problem ...]

These have hundreds or thousands of nonzero coefficients, groups, a ridge term, sparse storage or
many rows, and grids as deep as the usual defaults.
"""

import sys
import tempfile
from typing import NamedTuple

from timing import machine, print_table  # isort: skip

import numpy as np
from paths import cell, run_peer, run_penvar, save
from problems import Problem, group_norms, residuals, response
from scipy import sparse, stats


class Spec(NamedTuple):
    family: str
    n: int
    p: int
    columns: str
    signals: int
    strength: float  # the standard deviation of the linear predictor
    ratio: float  # the last λ over the first
    l1_ratio: float = 1.0
    group_size: int = 1


SPECS = {
    "many-signals": Spec("gaussian", 2_000, 10_000, "chain", 200, 2.0, 0.01),
    "elastic-net": Spec("gaussian", 500, 10_000, "chain", 30, 2.0, 0.01, l1_ratio=0.1),
    "groups": Spec("gaussian", 2_000, 10_000, "chain", 100, 2.0, 0.02, group_size=5),
    "genotypes": Spec("gaussian", 4_000, 25_000, "genotypes", 100, 1.0, 0.05),
    "large": Spec("gaussian", 25_000, 4_000, "chain", 100, 1.0, 0.02),
    "expression": Spec("binomial", 200, 20_000, "factors", 20, 3.0, 0.01),
    "deep-logistic": Spec("binomial", 2_000, 2_000, "chain", 30, 2.0, 0.02),
    "tall-logistic": Spec("binomial", 100_000, 200, "chain", 30, 2.0, 0.001),
    "tall-cox": Spec("cox", 50_000, 100, "chain", 20, 1.0, 0.001),
    "text": Spec("binomial", 20_000, 50_000, "words", 300, 3.0, 0.01),
    "sparse-linear": Spec("gaussian", 20_000, 50_000, "words", 300, 2.0, 0.01),
}


def documents(spec, rng):
    """Which words occur in each document of 80, when their frequencies follow Zipf's law."""
    chances = 1 / (20 + np.arange(spec.p))
    words = rng.choice(spec.p, 80 * spec.n, p=chances / chances.sum())
    counts = sparse.csc_array((np.ones(len(words)), (np.arange(len(words)) // 80, words)))
    counts.resize(spec.n, spec.p)
    return counts.sign()


def dense_columns(spec, rng):
    columns = rng.standard_normal((spec.p, spec.n))
    if spec.columns == "factors":
        columns += rng.normal(0, 0.4, (spec.p, 10)) @ rng.standard_normal((10, spec.n))
    else:
        rho = 0.95 if spec.columns == "genotypes" else 0.5
        for previous, column in zip(columns, columns[1:], strict=False):
            column[:] = rho * previous + np.sqrt(1 - rho**2) * column
    if spec.columns == "genotypes":
        threshold = rng.uniform(0, 1.5, (spec.p, 1))
        columns = 1.0 * (columns > threshold) + (columns > threshold + 1.2)
    columns = stats.zscore(columns, axis=1)
    if spec.group_size > 1:
        for block in columns.reshape(-1, spec.group_size, spec.n):
            block[:] = np.sqrt(spec.n) * np.linalg.qr(block.T)[0].T
    return columns.T


def make(name, seed=1, spec=None):
    spec, rng = spec or SPECS[name], np.random.default_rng(seed)
    X = (documents if spec.columns == "words" else dense_columns)(spec, rng)
    size, eligible = spec.group_size, 3000 if spec.columns == "words" else spec.p
    beta = np.zeros((spec.p // size, size))
    chosen = rng.choice(eligible // size, spec.signals // size, replace=False)
    beta[chosen] = rng.standard_normal((len(chosen), size))
    y = response(spec.family, spec.strength * stats.zscore(X @ beta.ravel()), rng)
    y = stats.zscore(y) if spec.family == "gaussian" else y
    null = residuals(spec.family, y, np.zeros((spec.n, 1)))
    first = group_norms((X.T @ (null - null.mean())).T, size).max() / spec.n / spec.l1_ratio
    lambdas = np.geomspace(first, first * spec.ratio, 100)
    return Problem(spec.family, X, y, lambdas, spec.l1_ratio, size)


def row(name, ratios):
    problem, spec = make(name), SPECS[name]
    lasso, scad = run_penvar(problem, "lasso"), run_penvar(problem, "scad")
    with tempfile.TemporaryDirectory() as folder:
        save(problem, folder)
        adelie, glmnet = (run_peer(peer, problem, folder) for peer in ("adelie", "glmnet"))
    ratios.append([np.nan if isinstance(adelie, str) else r[0] / adelie[0] for r in (lasso, scad)])
    return [
        f"{name} ({spec.n:,} × {spec.p:,})",
        f"{np.count_nonzero(lasso[1][-1]):,}",
        cell(problem, "lasso", lasso),
        cell(problem, "scad", scad),
        *(cell(problem, "lasso", result) for result in (adelie, glmnet)),
        "{:.2g}; {:.2g}".format(*ratios[-1]),
    ]


def main(names=tuple(SPECS)):
    header = ["Problem", "Nonzero", "penvar lasso", "penvar SCAD", "adelie lasso", "glmnet lasso"]
    ratios = []
    print_table([*header, "Ours over adelie's"], (row(name, ratios) for name in names))
    lasso, scad = stats.gmean(ratios)
    print(
        f"\nThe geometric mean of the last column is {lasso:.2f} for the lasso, and {scad:.2f} for SCAD."
    )


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main(sys.argv[1:] or tuple(SPECS))
