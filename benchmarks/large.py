"""Least absolute deviation beside quantreg, and frailty and varying coefficients, on many rows."""

from functools import partial

from timing import best_time, duration, machine, print_table, run_r  # isort: skip

import numpy as np
import pandas as pd

import penvar as pv


def median_rows():
    for n in (8_000, 80_000):
        rng = np.random.default_rng(0)
        X = rng.standard_normal((n, 20))
        y = X[:, :3] @ [1, -0.5, 0.3] + rng.standard_t(3, n)
        fits = [partial(pv.PenalizedRegressor("lad", lam=lam).fit, X, y) for lam in ("bic", 0)]
        ours = [duration(best_time(fit)[0]) for fit in fits]
        theirs = run_r("quantreg.R", pd.DataFrame(X).assign(y=y))
        yield [f"{n:,}", *ours, *(map(duration, theirs) if theirs else "--")]


def jobs(n):
    rng = np.random.default_rng(0)
    X, u, clusters = rng.standard_normal((n, 8)), rng.random(n), np.arange(n) // 5
    time = rng.exponential(np.exp(-X[:, 0]) / rng.gamma(2, 0.5, n)[clusters])
    times = np.column_stack([time, rng.random(n) < 0.8])
    yield "Frailty, 8 columns", partial(pv.PenalizedFrailty(lam=0).fit, X, times, clusters)
    y = np.sin(6 * u) * X[:, 0] + rng.standard_normal(n)
    curves = partial(pv.VaryingCoefficient().fit, np.column_stack([u, X[:, 0]]), y)
    yield "Tuned varying coefficients, 2 curves", curves


def main():
    header = ["Rows, of 20 columns", "penvar, tuned SCAD path", "penvar, one fit"]
    print_table([*header, 'quantreg "fn"', 'quantreg "pfn"'], median_rows())
    print()
    rows = (
        [name, *(duration(best_time(job, 0.1)[0]) for job in (small, large))]
        for (name, small), (_, large) in zip(jobs(100_000), jobs(1_000_000), strict=True)
    )
    print_table(["Fit", "100,000 rows", "1,000,000 rows"], rows)


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
