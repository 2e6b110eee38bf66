"""A small example of every estimator and result, and the answers that each gives.

Only the API of release 0.1.0 is used, so that any release can make the examples and read them.
"""

import warnings

import numpy as np
import pandas as pd
from scipy import sparse
from sklearn.pipeline import make_pipeline

import penvar as pv

rng = np.random.RandomState(0)  # whose stream NumPy promises never to change
N = 72
X = pd.DataFrame(rng.standard_normal((N, 3)), columns=["a", "b", "c"])
X.insert(0, "u", rng.uniform(0, 2, N))
TABLE = X.assign(arm=np.tile(["p", "q", "r"], N // 3))
ETA = np.sin(2 * X["u"]) + X["a"] - 0.8 * X["b"]
Y = ETA + 0.5 * rng.standard_normal(N)
COUNTS, POSITIVE = rng.poisson(np.exp(ETA / 2)), rng.gamma(4, np.exp(ETA / 2) / 4)
LABELS = np.where(ETA + 1.5 * rng.logistic(size=N) > 0, "yes", "no")
CLUSTERS, STRATA, WEIGHTS = np.arange(N) // 4, np.tile(["m", "f"], N // 2), rng.randint(1, 3, N)
FRAILTY = rng.gamma(1, 1, N // 4)[CLUSTERS]
TIMES = np.column_stack(
    [np.ceil(20 * rng.exponential(np.exp(-ETA) / FRAILTY)), rng.uniform(size=N) < 0.8]
)
CALLS = rng.randint(0, 3, (N, 12))
SHORT = {"n_lambdas": 12}


def least_squares_equations(beta, X, y):
    """A user's own estimating equations, which a pickle must refer to by name."""
    Z = np.column_stack([np.ones(len(y)), X])
    return Z * (y - Z @ beta)[:, None]


def regressor(*arguments, y=Y, table=TABLE, **options):
    return pv.PenalizedRegressor(*arguments, **SHORT, **options).fit(table, y)


def partially_linear(clusters=None, **options):
    model = pv.PartiallyLinear("u", bandwidth=0.6, lambdas=[1, 0.3, 0.1, 0.03], **options)
    return model.fit(TABLE, Y, clusters=clusters)


ESTIMATORS = {
    "gaussian": regressor,
    "cross_validated": lambda: regressor(lam="cv", cv=3, penalty=pv.Penalty("mcp")),
    "sparse": lambda: regressor(table=sparse.csc_array(X.to_numpy()), l1_ratio=0.7),
    "poisson": lambda: pv.PenalizedRegressor("poisson", **SHORT).fit(
        TABLE, COUNTS, WEIGHTS, X["c"] / 9
    ),
    "gamma": lambda: regressor("gamma", "lasso", y=POSITIVE),
    "huber": lambda: regressor("huber", cov_type="robust"),
    "lad": lambda: regressor("lad", table=X),
    "lad_grouped": lambda: regressor("lad", "lasso"),
    "lad_lqa": lambda: regressor("lad", solver="lqa", table=X),
    "classifier": lambda: pv.PenalizedClassifier(**SHORT).fit(TABLE, LABELS),
    "cox": lambda: pv.PenalizedCox(**SHORT).fit(TABLE, TIMES, STRATA, clusters=CLUSTERS),
    "weibull": lambda: pv.PenalizedCox(baseline="weibull", **SHORT).fit(TABLE, TIMES),
    "exponential": lambda: pv.PenalizedCox(baseline="exponential", **SHORT).fit(TABLE, TIMES),
    "frailty": lambda: pv.PenalizedFrailty(**SHORT).fit(TABLE, TIMES, CLUSTERS),
    "empirical": lambda: pv.EmpiricalLikelihood(**SHORT).fit(TABLE, Y),
    "empirical_cox": lambda: pv.EmpiricalLikelihood("cox", adjusted=True, **SHORT).fit(X, TIMES),
    "empirical_own": lambda: pv.EmpiricalLikelihood(least_squares_equations, **SHORT).fit(X, Y),
    "best_subset": lambda: pv.BestSubset().fit(X, Y),
    "best_subset_ebic": lambda: pv.BestSubset(criterion="ebic").fit(TABLE, Y),
    "stepwise_cox": lambda: pv.Stepwise("cox").fit(TABLE, TIMES),
    "garrote": lambda: pv.Garrote(**SHORT).fit(TABLE, Y),
    "dantzig": lambda: pv.Dantzig(**SHORT).fit(TABLE, Y),
    "bayes": lambda: pv.EmpiricalBayesLasso().fit(TABLE, Y),
    "bayes_forward": lambda: pv.EmpiricalBayesLasso("gff").fit(X, Y),
    "partially_linear": partially_linear,
    "longitudinal": lambda: partially_linear(CLUSTERS),
    "differenced": lambda: partially_linear(method="difference"),
    "local": lambda: pv.LocalPolynomial(bandwidth="plugin").fit(X[["u"]], Y),
    "local_counts": lambda: pv.LocalPolynomial("poisson", cv=3).fit(X[["u"]], COUNTS),
    "varying": lambda: pv.VaryingCoefficient("u", "poisson", 1.0, hessian_ridge=True).fit(
        X[["u", "a"]], COUNTS, clusters=CLUSTERS
    ),
    "varying_selected": lambda: pv.VaryingCoefficient("u", bandwidth=0.9, penalty="scad").fit(X, Y),
    "spline": lambda: pv.SmoothingSpline("poisson").fit(X[["u"]], COUNTS),
    "thin_plate": lambda: pv.SmoothingSpline(n_knots=15).fit(X[["u", "a"]], Y),
    "heteroscedastic": lambda: pv.HeteroscedasticSpline(n_knots=12).fit(X[["u"]], Y),
    "screener": lambda: pv.Screener("ccis", "u", keep=2).fit(TABLE, Y),
}
RESULTS = {
    "unfitted": lambda: pv.LocalPolynomial(kernel=pv.Kernel("biweight")),
    "pipeline": lambda: make_pipeline(pv.Screener(keep=3), pv.PenalizedRegressor()).fit(X, Y),
    "path": lambda: pv.fit_path(TABLE, COUNTS, family="poisson", **SHORT),
    "tuning": lambda: regressor().tuning_,
    "summary": lambda: regressor().summary(),
    "bootstrap": lambda: pv.bootstrap_selection(regressor(), TABLE, Y, resamples=5),
    "split": lambda: pv.split_intervals(regressor(), TABLE, Y),
    "posterior": lambda: pv.EmpiricalBayesLasso().fit(X, Y).sample_posterior(150, 50, 1),
    "empirical_test": lambda: pv.el_test(Y - 0.3),
    "hypothesis_test": lambda: ESTIMATORS["varying_selected"]().test(method="glr"),
    "sizer": lambda: pv.sizer(X["u"], Y, bandwidths=4, grid_size=41),
    "screening": lambda: pv.screen(pv.Genotypes(CALLS), Y, "gcor", resamples=3),
    "genotypes": lambda: pv.Genotypes(CALLS, "both"),
    "penalty": lambda: pv.Penalty("mcp", 2.0, 0.5),
    "kernel": lambda: pv.Kernel(4),
    "formula": lambda: pv.from_formula("c ~ bs(u, df=4) + arm", TABLE),
    "settings": lambda: pv.Settings(seed=7),
    "design": lambda: pv.studies.Design(n=20),
    "study": lambda: pv.studies.run("li-2.4", replicates=2),
}
EXAMPLES = ESTIMATORS | RESULTS


def make(name):
    with warnings.catch_warnings(
        action="ignore", category=UserWarning
    ):  # such small samples rightly draw some
        return EXAMPLES[name]()


def new_rows(model):
    """Rows to predict from, in the form that the model was fitted to."""
    if hasattr(model, "feature_names_in_"):
        return TABLE[list(model.feature_names_in_)][:5]
    return X.to_numpy()[:5]


def table_of(frame):
    return frame.select_dtypes("number").to_numpy(dtype=float)


def earlier_fit(model):
    return model.at(model.path_.lambdas[len(model.path_) // 2])


def survival(model):
    strata = {"strata": STRATA[:5]} if model.baseline_hazard().shape[1] > 1 else {}
    return model.predict_survival(new_rows(model), [1, 10, 40], **strata)


# Each question is put to every example that has the attribute.
QUESTIONS = {
    "predict": lambda m: m.predict_proba if isinstance(m, pv.PenalizedClassifier) else m.predict,
    "summary": lambda m: table_of(m.summary().to_frame()),
    "at": lambda m: table_of(earlier_fit(m).summary().to_frame()),
    "predict_survival": survival,
    "test_frailty": lambda m: m.test_frailty()[:2],
    "ratio_intervals": lambda m: m.ratio_intervals(),
    "sample_posterior": lambda m: m.sample_posterior(20, 5, 1).inclusion if m.tau_ else 0,
    "heritability": lambda m: m.heritability(),
    "intervals": lambda m: m.intervals()[::40],
    "residuals": lambda m: m.residuals()[:5],
    "predict_std": lambda m: m.predict_std(new_rows(m)),
    "transform": lambda m: table_of(m.transform(TABLE)[:5]),
    "to_frame": lambda m: table_of(m.to_frame([0, 3]) if hasattr(m, "snps") else m.to_frame()),
    "pvalue": lambda m: m.pvalue,
    "threshold": lambda m: m.threshold([0.2, 1, 3], 1.0),
    "canonical": lambda m: m.canonical,
    "seed": lambda m: m.seed,
    "draw": lambda m: m.draw(0)[1],
}


def answers(example):
    """What an example says, as arrays of numbers."""
    if hasattr(example, "__sklearn_is_fitted__") and not example.__sklearn_is_fitted__():
        return {"kernel": np.array(example.kernel.canonical)}
    found = {}
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        for name, question in QUESTIONS.items():
            # Selectors gained these two after the first pickles were stored.
            later = name in ("intervals", "residuals") and hasattr(example, "stderr_")
            if hasattr(example, name) and not later:
                answer = question(example)
                if name == "predict":
                    rows = new_rows(example) if hasattr(example, "fit") else TABLE[:5]
                    answer = answer(rows)
                found[name] = np.asarray(answer, dtype=float)
    return found
