"""knockpy's report for saved studies. Run by honesty.py, in an environment of its own."""

import sys
import time

import numpy as np
from knockpy import KnockoffFilter
from knockpy.smatrix import compute_smatrix

if __name__ == "__main__":
    studies = np.load(sys.argv[1])
    columns = np.arange(studies["X"].shape[2])
    # It is told the true covariance of the columns, which a user would have to estimate.
    Sigma = float(studies["rho"]) ** np.abs(np.subtract.outer(columns, columns))
    S, reports, start = compute_smatrix(Sigma), [], time.perf_counter()
    np.random.seed(0)  # noqa: NPY002 (knockpy draws from the global generator)
    for X, y in zip(studies["X"], studies["y"], strict=True):
        knockoffs = KnockoffFilter(ksampler="gaussian", fstat="lasso")
        options = {"S": S}
        reports.append(knockoffs.forward(X=X, y=y, fdr=0.1, Sigma=Sigma, knockoff_kwargs=options))
    np.savez(sys.argv[1], reports=reports, seconds=(time.perf_counter() - start) / len(reports))
