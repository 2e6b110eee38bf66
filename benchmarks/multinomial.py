"""The multinomial lasso path beside glmnet, on the same values of λ."""

import warnings
from functools import partial

from timing import best_time, duration, machine, print_table, run_r  # isort: skip

import numpy as np
import pandas as pd
from sklearn.datasets import load_digits, load_wine

import penvar as pv


def simulated(n, p, classes):
    rng = np.random.default_rng(0)
    X = rng.standard_normal((n, p))
    logits = X[:, :10] @ rng.standard_normal((10, classes)) / 2
    return X, (logits + rng.gumbel(size=logits.shape)).argmax(axis=1)


def rows():
    problems = {
        "wine": load_wine(return_X_y=True),
        "digits": load_digits(return_X_y=True),
        "tall": simulated(20_000, 50, 4),
        "wide": simulated(200, 5000, 3),
    }
    for name, (X, y) in problems.items():
        fit = partial(pv.fit_path, X, y, family="multinomial", penalty="lasso")
        seconds, path = best_time(fit)
        table = pd.DataFrame(X).add_prefix("x")
        table.insert(0, "y", y)
        peer = run_r("multinomial.R", table, *map(str, path.lambdas))
        theirs = "-" if peer is None else f"{duration(peer[0])}, {peer[1]:.5g}"
        default = best_time(partial(pv.PenalizedClassifier().fit, X, y))[0]
        shape = f"{name} ({len(X):,} × {X.shape[1]:,}, {y.max() + 1} classes)"
        yield [shape, f"{duration(seconds)}, {path.deviance[-1]:.5g}", theirs, duration(default)]


def main():
    with warnings.catch_warnings(action="ignore"):
        print_table(["Problem", "Lasso path", "glmnet", "Default fit, tuned"], rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
