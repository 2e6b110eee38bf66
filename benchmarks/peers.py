"""Time one Python peer on a saved problem. Run by paths.py, in the peers' own environment."""

import sys
from pathlib import Path

from timing import best_time  # isort: skip

import numpy as np
from scipy import sparse


def adelie_path(family, X, y, lambdas, tight, l1_ratio=1.0, group_size=1):
    import adelie

    if family == "cox":
        glm = adelie.glm.cox(np.zeros(len(y)), y[:, 0].copy(), y[:, 1].copy())
    else:
        glm = getattr(adelie.glm, family)(y)
    options = {"early_exit": False, "progress_bar": False, "intercept": family != "cox"}
    options |= {"alpha": l1_ratio, "groups": np.arange(0, X.shape[1], group_size)}
    X = adelie.matrix.sparse(X) if sparse.issparse(X) else X
    if tight:
        options |= {"tol": tight, "irls_tol": tight, "max_iters": 10**8}
    state = adelie.grpnet(X, glm, lmda_path=lambdas, **options)
    return lambda: (state.betas.toarray(), state.intercepts)


def pycasso_path(family, X, y, lambdas, tight):
    import pycasso

    options = {"prec": tight, "max_ite": 10**6} if tight else {}
    solver = pycasso.Solver(X, y, lambdas=lambdas, family=family, penalty="l1", **options)
    solver.train()
    return lambda: (solver.coef()["beta"], solver.coef()["intercept"])


def skglm_path(family, X, y, lambdas, tight):
    """SCAD, to 1e-3 of the last λ: skglm's default tolerance is not relative to λ."""
    from skglm import datafits, penalties, solvers

    solver = solvers.AndersonCD(tol=1e-3 * lambdas[-1], fit_intercept=True)
    coefs = solver.path(X, y, datafits.Quadratic(), penalties.SCAD(1.0, 3.7), alphas=lambdas)[1]
    return lambda: (coefs[:-1].T, coefs[-1])


if __name__ == "__main__":
    peer, family, folder, tight = sys.argv[1], sys.argv[2], Path(sys.argv[3]), float(sys.argv[4])
    lambdas = np.fromfile(folder / "lambdas")
    y = np.fromfile(folder / "y")
    y = y.reshape(2, -1).T if family == "cox" else y
    X = np.fromfile(folder / "X")
    if (folder / "rows").exists():
        rows, starts = (np.fromfile(folder / name).astype(np.int32) for name in ("rows", "starts"))
        X = sparse.csc_matrix((X, rows, starts), (len(y), len(starts) - 1))
    else:
        X = X.reshape(-1, len(y)).T
    l1_ratio, size = np.fromfile(folder / "penalty")
    more = {} if l1_ratio == size == 1 else {"l1_ratio": l1_ratio, "group_size": int(size)}
    fit = globals()[f"{peer}_path"]
    fit(family, X[:, :5], y, lambdas[:3], 0)  # import and compile first
    once = bool(tight)
    seconds, result = best_time(lambda: fit(family, X, y, lambdas, tight, **more), once=once)
    coefs, intercepts = result()
    np.r_[seconds, np.column_stack([intercepts, coefs]).ravel()].tofile(folder / "result")
