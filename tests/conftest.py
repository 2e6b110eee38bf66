"""Options and fixtures shared by the exported tests."""

import json
import os
import zipfile
from collections import Counter
from functools import cache
from pathlib import Path
from types import SimpleNamespace

# Test workers and notebook kernels already fill the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")

import examples as stored_examples
import matplotlib
import matplotlib.pyplot as plt
import numpy as np
import pytest
from released_api import describe_signatures

matplotlib.use("Agg")
STORED = Path(__file__).parent / "stored"


def pytest_addoption(parser):
    parser.addoption("--full", action="store_true", help="also run the full-size simulations")
    parser.addoption(
        "--install", action="store_true", help="also try new environments, and a browser"
    )
    parser.addoption("--quick", action="store_true", help="run a subset that takes under a minute")


def pytest_collection_modifyitems(config, items):
    """--quick keeps the first two cases of each exported test, unless it is marked as slow."""
    if not config.getoption("--quick"):
        return
    kept, dropped, seen = [], [], Counter()
    for item in items:
        exported = item.path.name.startswith("test_") and item.path.parent.name != "studies"
        seen[test := item.nodeid.partition("[")[0]] += 1
        quick = exported and seen[test] <= 2 and not item.get_closest_marker("slow")
        (kept if quick else dropped).append(item)
    config.hook.pytest_deselected(items=dropped)
    items[:] = kept


def pytest_runtest_setup(item):
    if item.get_closest_marker("full") and not item.config.getoption("--full"):
        pytest.skip("a full-size simulation: pass --full")
    if item.get_closest_marker("install") and not item.config.getoption("--install"):
        pytest.skip(
            "needs a new environment, a browser or another compiler setting: pass --install"
        )


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@pytest.fixture
def reference():
    """Load values stored by one of the scripts in tests/reference."""
    folder = Path(__file__).parent / "reference"
    return lambda name: json.loads((folder / f"{name}.json").read_text())


@pytest.fixture
def examples():
    """The module with a small example of every estimator and result."""
    return stored_examples


@pytest.fixture(params=stored_examples.EXAMPLES)
def example_name(request):
    return request.param


make_once = cache(stored_examples.make)


@pytest.fixture
def example(example_name):
    """Each example in turn. Tests share it, and must not change it."""
    return make_once(example_name)


@pytest.fixture(params=stored_examples.ESTIMATORS)
def fitted(request):
    """As `example`, for the fitted estimators alone."""
    return make_once(request.param)


@pytest.fixture(params=sorted(STORED.glob("format*.zip")), ids=lambda path: path.stem)
def archive(request):
    """The pickles of each released format."""
    with zipfile.ZipFile(request.param) as opened:
        yield opened


@pytest.fixture(
    scope="session", params=sorted(STORED.glob("api-*.json")), ids=lambda path: path.stem
)
def released_api(request):
    stored = json.loads(request.param.read_text(encoding="utf-8"))
    return SimpleNamespace(stored=stored, describe_signatures=describe_signatures)


@pytest.fixture
def simulate(rng):
    """Draw correlated columns in assorted units, and a response that depends on the first three."""

    def draw(family="gaussian", n=150, p=6):
        Z = rng.standard_normal((n, p)) + 0.5 * rng.standard_normal((n, 1))
        eta = Z[:, :3] @ [1.0, -0.8, 0.6]
        responses = {
            "gaussian": lambda: eta + rng.standard_normal(n),
            "binomial": lambda: 1.0 * (eta + rng.logistic(size=n) > 0),
            "poisson": lambda: 1.0 * rng.poisson(np.exp(eta)),
            "gamma": lambda: rng.gamma(3, np.exp(eta) / 3),
            "huber": lambda: eta + rng.standard_t(2, n),
            "lad": lambda: eta + rng.standard_t(2, n),
            "cox": lambda: np.column_stack([rng.exponential(np.exp(-eta)), rng.random(n) < 0.7]),
        }
        return Z * rng.uniform(0.5, 3, p) + rng.normal(size=p), responses[family]()

    return draw
