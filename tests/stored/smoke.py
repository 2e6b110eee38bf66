"""Fit, question, draw and explore every example, with warnings about library use as errors.

    python tests/stored/smoke.py answers.pickle

The tests run this without the compiler, and with the oldest versions that penvar allows.
"""

import pickle
import sys
import tempfile
import warnings
from pathlib import Path

import bed_reader
import examples
import matplotlib.pyplot as plt
import numpy as np

import penvar as pv


def screen_a_file():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "study.bed"
        bed_reader.to_bed(path, examples.CALLS.astype(np.int8))
        result = pv.screen(path, examples.Y.to_numpy())
        assert np.allclose(result.scores, pv.screen(examples.CALLS, examples.Y).scores)
        result.plot()


def run_the_larger_kernels():
    """A path wide enough for the sketch, and the screens that the examples leave out."""
    X = np.random.default_rng(0).standard_normal((examples.N, 3000))
    assert pv.fit_path(X, X[:, 5], n_lambdas=4, lambda_min_ratio=0.7).coefs[-1].argmax() == 5
    for method in ("isis", "forward", "mmle", "dcsis", "iccis", "prsis", "gvcm"):
        y = examples.COUNTS
        result = pv.screen(examples.X, y, method, examples.X["u"], family="poisson", points=3)
        assert np.isfinite(result.scores).all()
    assert pv.aggressive_betting(X[:, :90], X[:, 5], noise=1.0).argmax() == 5


if __name__ == "__main__":
    plt.switch_backend("Agg")
    for category in (DeprecationWarning, FutureWarning):
        warnings.filterwarnings("error", category=category, module="penvar")
    answers = {}
    for name in examples.EXAMPLES:
        example = examples.make(name)
        answers[name] = examples.answers(example)
        if hasattr(example, "plot") and name != "unfitted":
            example.plot().canvas.draw()
            pv.explore(example)
            plt.close("all")
    screen_a_file()
    run_the_larger_kernels()
    Path(sys.argv[1]).write_bytes(pickle.dumps(answers))
