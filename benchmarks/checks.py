"""Residuals, the test of proportional hazards and survival intervals, at two sizes."""

from functools import partial

from timing import best_time, duration, machine, print_table, run_r  # isort: skip

import numpy as np
import pandas as pd

import penvar as pv

KINDS = "martingale", "score", "schoenfeld", "dfbeta"


def study(n):
    rng = np.random.default_rng(0)
    X = pd.DataFrame(rng.standard_normal((n, 10))).add_prefix("x")
    time = np.ceil(1000 * rng.exponential(5 * np.exp(-X["x0"] / 2))) / 1000
    return X.assign(time=time, event=1 * (rng.random(n) < 0.7))


def times(data):
    model = pv.PenalizedCox(lam=0).fit("Surv(time, event) ~ .", data)
    jobs = [partial(model.residuals, kind) for kind in KINDS] + [model.test_proportional_hazards]
    jobs.append(partial(model.survival_intervals, data[:10], range(1, 11)))
    return [best_time(job, budget=1)[0] for job in jobs]


def main():
    small, large, peer = times(study(10**5)), times(study(10**6)), run_r("checks.R", study(10**5))
    names = [f"{kind} residuals" for kind in KINDS] + [
        "proportional hazards",
        "ten curves with intervals",
    ]
    theirs = ["-"] * len(names) if peer is None else map(duration, peer)
    rows = zip(names, map(duration, small), map(duration, large), theirs, strict=True)
    print_table(["Check", "100,000 rows", "1,000,000 rows", "R, 100,000 rows"], map(list, rows))


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
