"""AdditiveModel on random public tables beside mgcv with select=TRUE, and at two large sizes."""

import sys
import warnings
from functools import partial

from timing import best_time, duration, machine, print_table  # isort: skip

import numpy as np
from curves import mgcv_predictions, public_tables
from scipy.special import expit

import penvar as pv

TABLES, MOST_COVARIATES = 30, 8


def tasks(seed):
    """A random numeric response, up to eight covariates, complete rows, and a third held out."""
    rng, found = np.random.default_rng(seed), []
    for _, table in public_tables(rng):
        numeric = list(table.select_dtypes("number"))
        usable = [
            c
            for c in table
            if table[c].isna().mean() < 0.2
            and (c in numeric or table[c].value_counts().min() >= 10)
        ]
        usable = [c for c in usable if table[c].value_counts().iloc[0] < 0.9 * len(table)]
        measured = [c for c in usable if c in numeric and table[c].nunique() > 10]
        if len(measured) < 4:
            continue
        response = rng.choice(measured)
        others = rng.permutation([c for c in usable if c != response])[:MOST_COVARIATES]
        if len(table := table[[response, *others]].dropna()[:600]) >= 150:
            table = table.set_axis(["y", *(f"x{j}" for j in range(len(others)))], axis=1)
            found.append(table.assign(fold=1 * (np.arange(len(table)) % 3 == 0)))
        if len(found) == TABLES:
            return found


def ratios(table, peer):
    test, X, y = table["fold"].to_numpy() == 1, table.drop(columns=["y", "fold"]), table["y"]
    seconds, model = best_time(partial(pv.AdditiveModel().fit, X[~test], y[~test]), budget=0)
    ours, theirs = (
        np.mean((y[test] - values) ** 2)
        for values in (model.predict(X[test]), peer["predicted"].to_numpy()[test])
    )
    return ours / theirs, seconds / peer["seconds"][0]


def large_rows():
    rng = np.random.default_rng(0)
    for n, p, family in (
        (1000, 500, "gaussian"),
        (1000, 500, "binomial"),
        (10**6, 10, "gaussian"),
        (10**6, 10, "binomial"),
    ):
        X = rng.uniform(-1, 1, (n, p))
        eta = 1.5 * np.sin(4 * X[:, 0]) + 3 * X[:, 1] ** 2 + X[:, 2] - X[:, 3] - 1
        y = rng.normal(eta) if family == "gaussian" else rng.binomial(1, expit(eta))
        seconds, model = best_time(partial(pv.AdditiveModel(family).fit, X, y), once=True)
        right = np.array(list(model.shapes_.values())) == ["smooth"] * 2 + ["linear"] * 2 + [
            "none"
        ] * (p - 4)
        yield [f"{n:,} × {p}, {family}", duration(seconds), f"{right.sum()} of {p}"]


def main(seed=2):
    tables = tasks(seed)
    with warnings.catch_warnings(action="ignore"):
        found = np.array(
            [ratios(*job) for job in zip(tables, mgcv_predictions(tables, "select"), strict=True)]
        )
        found = found[np.isfinite(found).all(axis=1)]
        quartiles = np.quantile(found, [0, 0.25, 0.5, 0.75, 1], axis=0).T
        names = "Held-out squared error", "Time"
        header = [
            f"Ours over mgcv's, on {len(found)} tables",
            "Least",
            "Lower quartile",
            "Median",
            "Upper quartile",
            "Most",
        ]
        print_table(
            header,
            (
                [name, *(f"{q:.3g}" for q in row)]
                for name, row in zip(names, quartiles, strict=True)
            ),
        )
        print()
        print_table(["Simulated table", "Time", "Shapes right"], large_rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main(*map(int, sys.argv[1:]))
