"""The default fit on simulated studies, beside cross-validated lasso and SCAD."""

import warnings
from functools import partial

from timing import best_time, machine, print_table  # isort: skip

import numpy as np
from scipy.special import expit

import penvar as pv

RUNS = 40
CLEAR = {0: 1, 1: 0.5, 10: 0.5, 20: -0.5, 30: 0.5}
MIXED = {0: 1, 1: 0.5, 10: 0.25, 11: -0.2, 20: 0.15, 30: 0.1}


def scaled(effects, factor):
    return {j: factor * effect for j, effect in effects.items()}


# The family, rows, columns, correlation of neighbouring columns, and effects.
STUDIES = {
    "small": ("gaussian", 60, 8, 0.5, {0: 1, 1: 0.5, 4: 0.67}),
    "weak": ("gaussian", 60, 8, 0.5, {0: 0.3, 1: 0.15, 4: 0.2}),
    "wide": ("gaussian", 200, 500, 0.5, CLEAR),
    "wider": ("gaussian", 100, 1000, 0.5, {0: 1.5, 1: 0.75, 4: 1}),
    "mixed": ("gaussian", 200, 500, 0.5, MIXED),
    "correlated": ("gaussian", 200, 500, 0.8, MIXED),
    "many": ("gaussian", 300, 600, 0.3, {20 * k: 0.3 * (-1) ** k for k in range(30)}),
    "logistic": ("binomial", 400, 300, 0.5, scaled(CLEAR, 1.5)),
    "counts": ("poisson", 300, 300, 0.5, scaled(CLEAR, 0.5)),
    "overdispersed": ("poisson", 500, 40, 0.5, scaled(CLEAR, 0.5)),
    "cox": ("cox", 250, 400, 0.5, CLEAR),
    "noise": ("gaussian", 200, 500, 0.5, {}),
}


def draw(name, seed):
    family, n, p, rho, effects = STUDIES[name]
    rng = np.random.default_rng(seed)
    X, beta = rng.standard_normal((n, p)), np.array([effects.get(j, 0.0) for j in range(p)])
    for j in range(1, p):
        X[:, j] = rho * X[:, j - 1] + np.sqrt(1 - rho**2) * X[:, j]
    eta = X @ beta
    if family == "cox":
        failure, end = rng.exponential(np.exp(-eta)), rng.exponential(3.0, n)
        return X, np.column_stack([np.minimum(failure, end), failure <= end]), beta
    if family == "poisson":
        spread = rng.exponential(5.0, n) if name == "overdispersed" else 1
        return X, rng.poisson(spread * np.exp(eta)), beta
    return X, rng.binomial(1, expit(eta)) if family == "binomial" else rng.normal(eta), beta


def estimator(family, **options):
    if family == "cox":
        return pv.PenalizedCox(**options)
    if family == "binomial":
        return pv.PenalizedClassifier(**options)
    return pv.PenalizedRegressor(family=family, **options)


def outcome(name, seed, **options):
    """The model error and the number of noise columns of one fit."""
    (family, *_, rho, _), (X, y, beta) = STUDIES[name], draw(name, seed)
    coef = estimator(family, **options).fit(X, y).coef_.ravel()
    wrong = np.flatnonzero(coef != beta)
    error = (coef - beta)[wrong]
    correlation = rho ** np.abs(np.subtract.outer(wrong, wrong))
    return error @ correlation @ error, np.count_nonzero(coef[beta == 0])


def cost_in_paths(name):
    (X, y, _), family = draw(name, 0), STUDIES[name][0]
    fit, path = estimator(family).fit, partial(pv.fit_path, family=family)
    return best_time(partial(fit, X, y))[0] / best_time(partial(path, X, y))[0]


def rows():
    rules = [{}, {"lam": "cv", "penalty": "lasso"}, {"lam": "cv", "penalty": "scad"}]
    for name, (_, n, p, *_) in STUDIES.items():
        means = [
            np.mean([outcome(name, seed, **rule) for seed in range(RUNS)], axis=0) for rule in rules
        ]
        ratio = means[0][0] / min(means[1][0], means[2][0])
        cells = [f"{error:.3f}, {noise:.1f}" for error, noise in means]
        yield [f"{name} ({n} × {p:,})", *cells, f"{ratio:.2f}", f"{cost_in_paths(name):.1f}"]


def main():
    with warnings.catch_warnings(action="ignore"):
        header = ["Study", "Default", "CV lasso", "CV SCAD", "Error ratio", "Cost in paths"]
        print_table(header, rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
