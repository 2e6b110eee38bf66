"""Time the smoothers and the sampler, beside locfit and mgcv where they do the same job."""

from functools import partial
from itertools import chain

from timing import best_time, duration, machine, peak_memory, print_table, run_r  # isort: skip

import numpy as np
import pandas as pd
from scipy.special import expit

import penvar as pv


def row(job, function, peer=None, *arguments):
    theirs = run_r("smooth.R", *arguments) if peer else None
    return [
        job,
        duration(best_time(function)[0]),
        f"{peer}: {duration(theirs[0])}" if theirs else "-",
    ]


def varying(n, rng):
    X = pd.DataFrame({"u": rng.random(n), "a": rng.standard_normal(n), "b": rng.standard_normal(n)})
    u = X["u"]
    eta = np.exp(2 * u - 1) + 8 * u * (1 - u) * X["a"] + 2 * np.sin(2 * np.pi * u) ** 2 * X["b"]
    return X, rng.binomial(1, expit(eta))


def local_rows(rng):
    u = rng.random(10_000)
    y = rng.poisson(np.exp(2 * np.sin(2 * np.pi * u)))
    fit = partial(pv.LocalPolynomial("poisson", bandwidth=0.1).fit, u, y)
    yield row(
        "Local Poisson line, n = 10,000, 200 points",
        fit,
        "locfit",
        pd.DataFrame({"u": u, "y": y}),
        "locfit",
    )

    X, y = varying(10_000, rng)
    fit = partial(pv.VaryingCoefficient("u", "binomial").fit, X, y)
    yield row(
        "Tuned logistic varying coefficients, n = 10,000", fit, "mgcv", X.assign(y=y), "varying"
    )
    for method in ("one-step", "mle"):
        yield row(
            f"The same at h = 0.1, {method}",
            partial(pv.VaryingCoefficient("u", "binomial", 0.1, method).fit, X, y),
        )

    model = pv.VaryingCoefficient("u", "binomial", 0.3).fit(*varying(400, rng))
    yield row("Bootstrap test, 1,000 draws, n = 400", model.test)
    for n in (500, 1_000_000):
        u = rng.random(n)
        for family, y in (
            ("gaussian", np.sin(9 * u) + rng.standard_normal(n)),
            ("poisson", rng.poisson(1 + u)),
        ):
            yield row(f"SiZer, 401 × 21, {family}, n = {n:,}", partial(pv.sizer, u, y, family))


def spline_rows(rng):
    for n in (10_000, 1_000_000):
        u = rng.random(n)
        counts, wave = rng.poisson(np.exp(2 * np.sin(2 * np.pi * u))), np.sin(2 * np.pi * u)
        jobs = [
            ("Tuned Poisson spline", pv.SmoothingSpline("poisson"), counts, "poisson"),
            (
                "Tuned mean and variance",
                pv.HeteroscedasticSpline(),
                wave + np.exp(wave / 2) * rng.standard_normal(n),
                "gaulss",
            ),
        ]
        for name, model, y, peer in jobs:
            fit = partial(model.fit, u, y)
            if n == 10_000:
                yield row(f"{name}, n = {n:,}", fit, "mgcv", pd.DataFrame({"u": u, "y": y}), peer)
            else:
                yield row(f"{name}, n = {n:,}, in {peak_memory(fit)}", fit)
    prostate = pv.datasets.load("prostate")
    model = pv.EmpiricalBayesLasso().fit(prostate.drop(columns="lpsa"), prostate["lpsa"])
    yield row("25,000 Gibbs sweeps, prostate", partial(model.sample_posterior, chains=1))


def main():
    rng = np.random.default_rng(0)
    print_table(["Job", "penvar", "Peer"], chain(local_rows(rng), spline_rows(rng)))


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
