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

import penvar as pv

HERE = Path(__file__).parent
PEERS = {"adelie": "lasso", "pycasso": "lasso", "glmnet": "lasso", "skglm": "scad"}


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
    script = (
        ["Rscript", HERE / "glmnet.R"]
        if peer == "glmnet"
        else [peer_python(), HERE / "peers.py", peer]
    )
    try:
        subprocess.run([*script, family, folder, str(tight)], check=True, stdout=sys.stderr)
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


def run_penvar(problem, penalty):
    family, X, y, lambdas = problem
    seconds, path = best_time(
        partial(pv.fit_path, X, y, family=family, penalty=penalty, lambdas=lambdas)
    )
    return seconds, path.coefs, path.intercepts


def save(problem, folder):
    for name, array in zip(("X", "y", "lambdas"), problem[1:], strict=True):
        array.T.tofile(Path(folder) / name)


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


def tightened(name="correlated"):
    """Each lasso peer at the loosest tolerance, in steps of ten, that brings it to 1e-3."""
    problem = make(name)
    with tempfile.TemporaryDirectory() as folder:
        save(problem, folder)
        for peer in ("adelie", "pycasso", "glmnet"):
            for power in range(9, 17):
                result = run_peer(peer, problem, folder, 10.0**-power)
                if (
                    isinstance(result, str)
                    or result[0] > 20
                    or violation(problem, "lasso", *result[1:]) <= 1e-3
                ):
                    break
            yield [peer, f"1e-{power}", cell(problem, "lasso", result)]


def main(names=tuple(SPECS)):
    header = ["Problem", "penvar lasso", "penvar SCAD", "adelie lasso", "pycasso lasso"]
    print_table([*header, "glmnet lasso", "skglm SCAD"], map(row, names))
    if "correlated" in names:
        print()
        print_table(['Peer on "correlated", tightened', "Its tolerance", "Lasso"], tightened())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main(sys.argv[1:] or tuple(SPECS))
