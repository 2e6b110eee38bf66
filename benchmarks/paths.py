"""Time 100-value paths beside adelie, pycasso, skglm and glmnet, on one thread.

    python benchmarks/paths.py [problem ...]

The Python peers are installed into benchmarks/.peers on first use. glmnet needs R.
"""

import subprocess
import sys
import tempfile
import tomllib
import venv
from functools import partial
from pathlib import Path

from timing import best_time, duration, machine, print_table  # isort: skip

import numpy as np
from problems import SPECS, make, violation
from scipy import sparse

import penvar as pv

HERE = Path(__file__).parent
PEERS = {"adelie": "lasso", "pycasso": "lasso", "glmnet": "lasso", "skglm": "scad"}
PATIENCE = 60  # seconds for a peer at a tight tolerance


def peer_python():
    """The interpreter of the peers' environment. adelie needs NumPy 1, so they live apart."""
    folder = HERE / ".peers"
    python = folder / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    if not (folder / "ready").exists():
        project = tomllib.loads((HERE.parent / "pyproject.toml").read_text())["project"]
        venv.create(folder, with_pip=True)
        packages = project["optional-dependencies"]["bench"]
        subprocess.run(
            [python, "-m", "pip", "install", "-q", *packages], check=True, stdout=sys.stderr
        )
        (folder / "ready").touch()
    return python


def run_peer(peer, problem, folder, tight=0.0):
    """Seconds, coefficients and intercepts; or a word on why there are none."""
    family, X = problem[:2]
    if (peer == "skglm" and family != "gaussian") or (peer, family) == ("pycasso", "cox"):
        return "-"
    if peer == "glmnet" and problem.group_size > 1:
        return "-"
    script = (
        ["Rscript", HERE / "glmnet.R"]
        if peer == "glmnet"
        else [peer_python(), HERE / "peers.py", peer]
    )
    try:
        command = [*script, family, folder, str(tight)]
        subprocess.run(command, check=True, stdout=sys.stderr, timeout=PATIENCE if tight else None)
    except subprocess.TimeoutExpired:
        return f"over {PATIENCE} s"
    except (OSError, subprocess.CalledProcessError):
        return "did not run"
    result = np.fromfile(Path(folder) / "result")
    table = result[1:].reshape(-1, 1 + X.shape[1])
    return result[0], table[:, 1:], table[:, 0]


def cell(problem, penalty, result):
    if isinstance(result, str):
        return result
    seconds, coefs, intercepts = result
    short = f" ({len(coefs)} values)" if len(coefs) < 100 else ""
    return f"{duration(seconds)}, {violation(problem, penalty, coefs, intercepts):.0e}{short}"


def penvar_path(problem, penalty):
    family, X, y, lambdas, l1_ratio, size = problem
    options = {"family": family, "lambdas": lambdas, "l1_ratio": l1_ratio}
    options["groups"] = np.arange(X.shape[1]) // size if size > 1 else None
    return pv.fit_path(X, y, penalty=penalty, standardize=not sparse.issparse(X), **options)


def run_penvar(problem, penalty):
    seconds, path = best_time(partial(penvar_path, problem, penalty))
    if 5 < seconds < 25:  # this may have been the call that compiled
        seconds = min(seconds, best_time(partial(penvar_path, problem, penalty), once=True)[0])
    return seconds, path.coefs, path.intercepts


def save(problem, folder):
    X, arrays = problem.X, {"y": problem.y, "lambdas": problem.lambdas, "penalty": problem[4:]}
    arrays |= (
        {"X": X.data, "rows": X.indices, "starts": X.indptr} if sparse.issparse(X) else {"X": X}
    )
    for name, array in arrays.items():
        np.asarray(array, dtype=float).T.tofile(Path(folder) / name)


def tightened(peer, problem, folder):
    """A lasso peer at the loosest tolerance, in steps of a hundred, that brings it to 1e-3."""
    for power in range(10, 17, 2):
        result = run_peer(peer, problem, folder, 10.0**-power)
        if isinstance(result, str):
            return result
        if violation(problem, "lasso", *result[1:]) <= 1e-3 or result[0] > PATIENCE / 2:
            break
    return cell(problem, "lasso", result)


def row(name):
    problem, spec = make(name), SPECS[name]
    ours = [cell(problem, penalty, run_penvar(problem, penalty)) for penalty in ("lasso", "scad")]
    with tempfile.TemporaryDirectory() as folder:
        save(problem, folder)
        theirs = [
            cell(problem, penalty, run_peer(peer, problem, folder))
            for peer, penalty in PEERS.items()
        ]
    return [f"{name} ({spec.n:,} × {spec.p:,})", *ours, *theirs]


def main(names=tuple(SPECS)):
    header = ["Problem", "penvar lasso", "penvar SCAD", "adelie lasso", "pycasso lasso"]
    print_table([*header, "glmnet lasso", "skglm SCAD"], map(row, names))


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main(sys.argv[1:] or tuple(SPECS))
