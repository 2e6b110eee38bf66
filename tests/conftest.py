"""Options and fixtures shared by the exported tests."""

import json
import os
from pathlib import Path

# Test workers and notebook kernels already fill the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")

import matplotlib
import matplotlib.pyplot as plt
import numpy as np
import pytest

matplotlib.use("Agg")


def pytest_addoption(parser):
    parser.addoption("--full", action="store_true", help="also run the full-size simulations")
    parser.addoption(
        "--install", action="store_true", help="also install the package in new environments"
    )


def pytest_runtest_setup(item):
    if item.get_closest_marker("full") and not item.config.getoption("--full"):
        pytest.skip("a full-size simulation: pass --full")
    if item.get_closest_marker("install") and not item.config.getoption("--install"):
        pytest.skip("installs into a new environment: pass --install")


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
