"""Every interval and test, on an ordinary design and a hard one.

    python benchmarks/calibration.py [runs [word ...]]

Each check draws one data set, and returns how often the truth was covered or not rejected.
"""

import sys
import warnings
from multiprocessing import Pool

from timing import print_table  # isort: skip

import numpy as np
import pandas as pd
from scipy.special import expit

import penvar as pv

RUNS, CHECKS = 400, []
BETA = np.array([0.5, -0.3, 0.0, 0.0])
GRID = np.linspace(0.02, 0.98, 25)


def check(name, hard, *arguments):
    def register(function):
        CHECKS.append((name, hard, function, arguments))
        return function

    return register


def inside(table, truth):
    return (table["lower"].to_numpy() <= truth) & (truth <= table["upper"].to_numpy())


def columns(rng, n, p, rho=0.5):
    X = rng.standard_normal((n, p))
    for j in range(1, p):
        X[:, j] = rho * X[:, j - 1] + np.sqrt(1 - rho**2) * X[:, j]
    return X


def respond(family, eta, rng):
    if family == "cox":
        failure, end = rng.exponential(np.exp(-eta)), rng.exponential(3.0, len(eta))
        return np.column_stack([np.minimum(failure, end), failure <= end])
    if family in ("quasipoisson", "negative_binomial"):
        size = np.exp(eta) / 2 if family == "quasipoisson" else 2.0
        return rng.poisson(rng.gamma(size, np.exp(eta) / size))
    if family == "gamma":
        return rng.gamma(3, np.exp(eta) / 3)
    if family in ("huber", "lad"):
        return eta + rng.standard_t(3, len(eta))
    if family == "poisson":
        return rng.poisson(np.exp(eta))
    return rng.binomial(1, expit(eta)) if family == "binomial" else rng.normal(eta)


def selector(family, **options):
    if family == "cox":
        return pv.PenalizedCox(**options)
    return pv.PenalizedRegressor(family, **options)


def unpenalized(rng, hard, family):
    X = columns(rng, 50 if hard else 300, 4)
    model = selector(family, lam=0).fit(X, respond(family, X @ BETA, rng))
    return inside(model.conf_int(), BETA)


for name in [
    "gaussian",
    "binomial",
    "poisson",
    "quasipoisson",
    "negative_binomial",
    "gamma",
    "huber",
    "lad",
    "cox",
]:
    check(f"`conf_int` at `lam=0`, {name}", "50 rows", name)(unpenalized)


@check('`conf_int`, `cov_type="robust"`', "50 rows, unequal noise")
def robust(rng, hard):
    X = columns(rng, 50 if hard else 300, 4)
    y = rng.normal(X @ BETA, 0.3 + np.abs(X[:, 0]))
    return inside(selector("gaussian", lam=0, cov_type="robust").fit(X, y).conf_int(), BETA)


@check("`conf_int`, sampling weights", "120 rows, weights up to 20")
def sampled(rng, hard):
    X = columns(rng, 400 if hard else 1000, 4)
    y = rng.normal(X @ BETA)
    chance = np.clip(expit(y - 1), 0.05 if hard else 0.25, 1)
    kept = rng.random(len(y)) < chance
    model = selector("gaussian", lam=0, weight_type="sampling")
    return inside(model.fit(X[kept], y[kept], 1 / chance[kept]).conf_int(), BETA)


def clustered(rng, hard, family):
    """One column varies between clusters, and one within them with a slope for each."""
    count = 12 if hard else 40
    clusters = np.repeat(np.arange(count), 5 if family in ("gaussian", "smooth") else 10)
    between, level, slope = rng.standard_normal((3, count))[:, clusters]
    X = np.column_stack([between, rng.standard_normal(len(clusters))])
    eta = 0.7 * (level + slope * X[:, 1])
    if family == "smooth":
        u = rng.uniform(size=len(X))
        model, y = (
            pv.PartiallyLinear(0, lam=0, bandwidth=0.25),
            rng.normal(eta + np.sin(5 * u), 0.7),
        )
        return inside(model.fit(np.column_stack([u, X]), y, clusters=clusters).conf_int(), 0)
    model = selector(family, lam=0).fit(X, respond(family, eta, rng), clusters=clusters)
    return inside(model.conf_int(), 0)


for name in ("gaussian", "binomial", "poisson", "cox"):
    check(f"`conf_int` with clusters, {name}", "12 clusters", name)(clustered)
check("`PartiallyLinear` with clusters", "12 clusters", "smooth")(clustered)


@check("`PartiallyLinear`", "60 rows")
def partially_linear(rng, hard):
    X = columns(rng, 60 if hard else 300, 4)
    u = rng.uniform(size=len(X))
    y = rng.normal(X @ BETA + np.sin(5 * u))
    return inside(pv.PartiallyLinear(0, lam=0).fit(np.column_stack([u, X]), y).conf_int(), BETA)


def sparse_study(rng, hard, family="gaussian"):
    X = columns(rng, 200, 100, 0.8 if hard else 0.5)
    beta = np.zeros(100)
    beta[[0, 1, 10, 11, 20]] = [1, 0.5, 0.25, -0.2, 0.15] if hard else [1, 0.7, 0.7, 0.7, -0.7]
    return X, respond(family, X @ beta, rng), beta


WEAK = "weak effects, correlation 0.8"


@check("`conf_int` after the default selection (not honest)", WEAK)
def after_selection(rng, hard):
    X, y, beta = sparse_study(rng, hard)
    return inside(selector("gaussian").fit(X, y).conf_int(), beta)[beta != 0]


def debiased(rng, hard, family):
    (X, y, beta), terms = sparse_study(rng, hard, family), [0, 1, 2, 10, 11, 20]
    return inside(pv.debiased_intervals(selector(family), X, y, terms).to_frame(), beta[terms])


for name in ("gaussian", "binomial", "poisson", "cox"):
    check(f"`debiased_intervals`, {name}", WEAK, name)(debiased)


@check("`debiased_intervals`, joint test of a factor", "20 clusters")
def joint(rng, hard):
    X, y, _ = sparse_study(rng, False)
    table, clusters = pd.DataFrame(X).assign(f=rng.choice(list("abcd"), 200)), np.arange(200) // 10
    rows = {"clusters": clusters} if hard else {}
    y = y + hard * rng.standard_normal(20)[clusters]
    result = pv.debiased_intervals(selector("gaussian"), table, y, "f", **rows)
    return result.joint_tests["p_value"].to_numpy() > 0.05


@check("`control_fdr` at 5%: true share of the report", WEAK)
def discoveries(rng, hard):
    X, y, beta = sparse_study(rng, hard)
    support = pv.control_fdr(selector("gaussian"), X, y, 0.05).support
    return 1 - (support & (beta == 0)).sum() / max(support.sum(), 1)


@check("`split_intervals`, for the selected model", WEAK)
def splitting(rng, hard):
    X, y, beta = sparse_study(rng, hard)
    result = pv.split_intervals(selector("gaussian"), X, y, random_state=rng)
    S, kept = (
        (0.8 if hard else 0.5) ** np.abs(np.subtract.outer(*[np.arange(100)] * 2)),
        result.support,
    )
    target = np.linalg.solve(S[kept][:, kept], S[kept] @ beta)
    return inside(result.to_frame()[kept], target) if kept.any() else True


@check("`EmpiricalBayesLasso`, posterior intervals of true terms", "effects of one standard error")
def posterior(rng, hard):
    X, beta = columns(rng, 100, 8), np.array([1, 1, 0, 0, 1, 0, 0, 0]) * (0.12 if hard else 1.0)
    draws = pv.EmpiricalBayesLasso().fit(X, rng.normal(X @ beta)).sample_posterior(1000, 200, 2)
    return inside(draws.summary().to_frame().tail(8), beta)[beta != 0]


def frailty_study(rng, hard, variance):
    clusters = np.repeat(np.arange(20 if hard else 60), 5)
    X = columns(rng, len(clusters), 4)
    frailty = np.log(rng.gamma(1 / variance, variance, 60))[clusters] if variance else 0
    return pv.PenalizedFrailty(lam=0).fit(
        X, respond("cox", X @ BETA + frailty, rng), clusters=clusters
    )


@check("`PenalizedFrailty.conf_int` at `lam=0`", "20 clusters")
def frailty(rng, hard):
    return inside(frailty_study(rng, hard, 0.5).conf_int(), BETA)


@check("`frailty_variance_interval`", "20 clusters")
def frailty_variance(rng, hard):
    lower, upper = frailty_study(rng, hard, 0.5).frailty_variance_interval()
    return lower <= 0.5 <= upper


@check("`test_frailty`", "20 clusters")
def frailty_test(rng, hard):
    return frailty_study(rng, hard, 0).test_frailty().pvalue > 0.05


def unselected(rng, hard, family):
    X = columns(rng, 50 if hard else 300, 4)
    return selector(family, lam=0).fit(X, respond(family, X @ BETA, rng)), columns(rng, 10, 4)


@check("`survival_intervals`", "50 rows")
def survival_curve(rng, hard):
    (model, X), times = unselected(rng, hard, "cox"), np.array([0.25, 0.7, 1.5])
    truth = np.exp(-np.outer(np.exp(X @ BETA), times)).ravel()
    return inside(model.survival_intervals(X, times), truth)


@check("`test_proportional_hazards`", "50 rows")
def proportional(rng, hard):
    table = unselected(rng, hard, "cox")[0].test_proportional_hazards().to_frame()
    return table["p_value"].to_numpy() > 0.05


@check("`test` of two terms, binomial", "50 rows")
def wald(rng, hard):
    return unselected(rng, hard, "binomial")[0].test(["x2", "x3"]).pvalue > 0.05


@check("`intervals` for the mean, poisson", "50 rows")
def predicted_mean(rng, hard):
    model, X = unselected(rng, hard, "poisson")
    return inside(model.intervals(X), np.exp(X @ BETA))


@check("`prediction_intervals`, gaussian", "50 rows")
def new_observation(rng, hard):
    model, X = unselected(rng, hard, "gaussian")
    return inside(model.prediction_intervals(X), rng.normal(X @ BETA))


@check("`el_test` and `el_interval`, adjusted", "25 exponential values")
def empirical_mean(rng, hard):
    x = rng.exponential(size=25) - 1 if hard else rng.standard_normal(100)
    return pv.el_test(x, adjusted=True).pvalue > 0.05


@check("`EmpiricalLikelihood.ratio_intervals`", "60 rows, unequal noise")
def empirical_regression(rng, hard):
    X = columns(rng, 60 if hard else 300, 2)
    y = rng.normal(X @ BETA[:2], 0.3 + np.abs(X[:, 0]) if hard else 1)
    return inside(pv.EmpiricalLikelihood(lam=0).fit(X, y).ratio_intervals().tail(2), BETA[:2])


def scatter(rng, hard, n=300):
    x = rng.uniform(size=n)
    return x, rng.normal(np.sin(5 * x), 0.1 + x**2 if hard else 0.4)


@check("`LocalPolynomial`, pointwise", "unequal noise", "model", False)
@check("`LocalPolynomial`, pointwise, robust", "100 rows, unequal noise", "robust", False)
@check("`LocalPolynomial`, band", "unequal noise", "model", True)
def local_curve(rng, hard, kind, whole):
    x, y = scatter(rng, hard, 100 if hard and kind == "robust" else 300)
    model = pv.LocalPolynomial(cov_type=kind).fit(x, y)
    covered = inside(model.intervals(GRID, simultaneous=whole), np.sin(5 * GRID))
    return covered.all() if whole else covered


def varying_study(rng, hard, clusters=None):
    u, (x, z, noise) = rng.uniform(size=240), rng.standard_normal((3, 240))
    if clusters is not None:
        x, noise = x[clusters], (noise + rng.standard_normal(240)[clusters]) / np.sqrt(2)
    y = np.sin(3 * u) + 0.5 * x + u * z + noise * (0.3 + np.abs(x) if hard else 1)
    return np.column_stack([u, x, z]), y


@check("`VaryingCoefficient`, pointwise, robust", "noise depends on x", False)
@check("`VaryingCoefficient`, band", "noise depends on x", True)
def varying_curve(rng, hard, whole):
    model = pv.VaryingCoefficient(bandwidth=0.3, cov_type="model" if whole else "robust")
    table = model.fit(*varying_study(rng, hard)).intervals(GRID, simultaneous=whole)
    covered = inside(table.loc["x1"], 0.5)
    return covered.all() if whole else covered


@check("`VaryingCoefficient`, pointwise, with clusters", "12 clusters")
def varying_clusters(rng, hard):
    clusters = np.arange(240) // (20 if hard else 6)
    model = pv.VaryingCoefficient(bandwidth=0.3).fit(
        *varying_study(rng, False, clusters), clusters=clusters
    )
    return inside(model.intervals(GRID).loc["x1"], 0.5)


def varying_test(rng, hard, method):
    model = pv.VaryingCoefficient(bandwidth=0.3).fit(*varying_study(rng, hard))
    return model.test("constant", "x1", method=method, resamples=19, random_state=rng).pvalue > 0.05


for name in ("auto", "discrepancy", "glr"):
    note = " (assumes equal noise)" * (name == "glr")
    check(f"`VaryingCoefficient.test`, {name}{note}", "noise depends on x", name)(varying_test)


@check("`sizer`, a row without a false alarm, counts", "overdispersion", "poisson")
@check("`sizer`, a row without a false alarm", "unequal noise", "gaussian")
def sizer_rows(rng, hard, family):
    x = rng.uniform(size=300)
    if family == "poisson":
        y = rng.poisson(5 * rng.gamma(2, 0.5, 300) if hard else 5 + 0 * x)
    else:
        y = rng.normal(0, 0.2 + 2 * x**2 if hard else 1 + 0 * x)
    return ~pv.sizer(x, y, family, bandwidths=7, grid_size=101).sign.any(axis=1)


@check("`SmoothingSpline`, band", "60 rows", True)
@check("`SmoothingSpline`, pointwise", "60 rows", False)
def spline(rng, hard, whole):
    model = pv.SmoothingSpline().fit(*scatter(rng, False, 60 if hard else 300))
    covered = inside(model.intervals(GRID, simultaneous=whole), np.sin(5 * GRID))
    return covered.all() if whole else covered


@check("`AdditiveModel`, band of a partial effect", "binary y", True)
@check("`AdditiveModel`, pointwise partial effect", "binary y", False)
def additive(rng, hard, whole):
    X, family = rng.uniform(size=(400, 4)), "binomial" if hard else "gaussian"
    wave = 1.5 * np.sin(6 * X[:, 0])
    model = pv.AdditiveModel(family).fit(X, respond(family, wave + X[:, 1], rng))
    table = model.partial_effect(0, simultaneous=whole)
    covered = inside(table, 1.5 * np.sin(6 * table.index.to_numpy()) - wave.mean())
    return covered.all() if whole else covered


@check("`PartiallyLinear`, counts", "binary y")
def partially_linear_glm(rng, hard):
    X, u, family = columns(rng, 300, 4), rng.uniform(size=300), "binomial" if hard else "poisson"
    model = pv.PartiallyLinear(0, lam=0, bandwidth=0.25, family=family)
    return inside(
        model.fit(
            np.column_stack([u, X]), respond(family, X @ BETA + np.sin(5 * u), rng)
        ).conf_int(),
        BETA,
    )


@check("`conf_int` at `lam=0`, three classes", "100 rows")
def multinomial(rng, hard):
    X = columns(rng, 100 if hard else 400, 4)
    y = (np.outer(X @ BETA, [0, 1, -1]) + rng.gumbel(size=(len(X), 3))).argmax(axis=1)
    return inside(pv.PenalizedClassifier(lam=0).fit(X, y).conf_int(), np.append(BETA, -BETA))


@check("`HeteroscedasticSpline.prediction_intervals`", "100 rows", "prediction_")
@check("`HeteroscedasticSpline.std_intervals`", "100 rows", "std_")
@check("`HeteroscedasticSpline.intervals`", "100 rows", "")
def heteroscedastic(rng, hard, kind):
    x = rng.uniform(size=100 if hard else 300)

    def std(x):
        return 0.3 * np.exp(0.6 * np.sin(2 * np.pi * x))

    model = pv.HeteroscedasticSpline().fit(x, rng.normal(np.sin(5 * x), std(x)))
    truths = {"": np.sin(5 * GRID), "std_": std(GRID)}
    truth = truths.get(kind, rng.normal(truths[""], truths["std_"]))
    return inside(getattr(model, f"{kind}intervals")(GRID), truth)


def rate(job):
    function, arguments, hard, runs = job
    with warnings.catch_warnings(action="ignore"):
        rngs = map(np.random.default_rng, range(runs))
        shares = 100 * np.array([np.mean(function(rng, hard, *arguments)) for rng in rngs])
    cell = f"{shares.mean():.1f} ± {shares.std(ddof=1) / np.sqrt(runs):.1f}"
    return cell if abs(shares.mean() - 95) <= 2 else f"**{cell}**"


def main(runs=RUNS, words=("",)):
    checks = [c for c in CHECKS if any(word in c[0] for word in words)]
    jobs = [(f, more, hard, runs) for *_, f, more in checks for hard in (False, True)]
    with Pool() as pool:
        rates = pool.imap(rate, jobs)
        rows = ([name, next(rates), next(rates), hard] for name, hard, *_ in checks)
        print_table(["Procedure", "Ordinary, %", "Hard, %", "The hard design"], rows)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else RUNS, sys.argv[2:] or [""])
