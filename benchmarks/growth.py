"""Take each method to ten times its usual number of rows, to see how time and memory grow."""

import warnings
from functools import partial

from timing import best_time, duration, machine, peak_memory, print_table  # isort: skip

import numpy as np

import penvar as pv


def jobs(n):
    rng = np.random.default_rng(0)
    X, u, clusters = rng.standard_normal((n, 8)), rng.random(n), np.arange(n) // 5
    y = X[:, :3] @ [1, -0.5, 0.3] + np.sin(6 * u) + rng.standard_normal(n)
    times = np.column_stack(
        [rng.exponential(np.exp(-X[:, 0]) / rng.gamma(2, 0.5, n)[clusters]), rng.random(n) < 0.8]
    )
    indexed = np.column_stack([u, X])
    fits = {
        "Logistic SCAD": (pv.PenalizedClassifier(), X, y > 0),
        "Huber SCAD": (pv.PenalizedRegressor("huber"), X, y),
        "Least absolute deviation SCAD": (pv.PenalizedRegressor("lad"), X, y),
        "Cox": (pv.PenalizedCox(), X, times),
        "Empirical likelihood": (pv.EmpiricalLikelihood(), X, y),
        "Best subset, logistic": (pv.BestSubset("binomial"), X, y > 0),
        "Stepwise": (pv.Stepwise(), X, y),
        "Garrote": (pv.Garrote(), X, y),
        "Dantzig": (pv.Dantzig(), X, y),
        "Empirical Bayes lasso": (pv.EmpiricalBayesLasso(), X, y),
        "Local polynomial": (pv.LocalPolynomial(), u, y),
        "Varying coefficients, with selection": (pv.VaryingCoefficient(penalty="scad"), indexed, y),
        "Partially linear": (pv.PartiallyLinear(), indexed, y),
        "Thin-plate spline": (pv.SmoothingSpline(), indexed[:, :2], y),
    }
    yield from ((name, partial(model.fit, *data)) for name, (model, *data) in fits.items())
    yield "Frailty", partial(pv.PenalizedFrailty().fit, X, times, clusters=clusters)
    yield (
        "Partially linear, ARMA errors",
        partial(pv.PartiallyLinear(bandwidth=0.1).fit, indexed, y, clusters=clusters),
    )
    wide = rng.standard_normal((n, 200))
    for method in ("isis", "gcor", "dcsis", "prsis"):
        yield f"Screening 200 columns, {method}", partial(pv.screen, wide, y, method, u, keep=20)
    yield (
        "Screening 200 columns, gvcm",
        partial(pv.screen, wide, y > 0, "gvcm", u, family="binomial", points=20),
    )


def rows():
    for (name, small), (_, large) in zip(jobs(2000), jobs(20_000), strict=True):
        small()  # compile
        yield [
            name,
            *(
                f"{duration(best_time(job, once=True)[0])}, {peak_memory(job)}"
                for job in (small, large)
            ),
        ]


def main():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        print_table(["Tuned fit, 8 columns unless stated", "n = 2,000", "n = 20,000"], rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
