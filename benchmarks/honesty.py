"""Debiased intervals and false discovery control on the simulated studies, beside knockpy.

knockpy is installed into benchmarks/.peers-knockpy on first use.
"""

import subprocess
import sys
import tempfile
import warnings
from multiprocessing import Pool
from pathlib import Path

from timing import best_time, duration, machine, print_table  # isort: skip

import numpy as np
from defaults import STUDIES, draw, estimator

import penvar as pv

HERE = Path(__file__).parent
RUNS, PEER_RUNS, RATE = 200, 20, 0.1
COMPARED = "wide", "mixed", "many", "logistic"


def false_and_found(report, beta):
    return (report & (beta == 0)).sum() / max(report.sum(), 1), report[beta != 0].sum() / max(
        np.count_nonzero(beta), 1
    )


def one_study(job):
    X, y, beta = draw(*job)
    with warnings.catch_warnings(action="ignore"):
        result = pv.control_fdr(estimator(STUDIES[job[0]][0]), X, y, RATE)
    table = result.intervals.to_frame()
    near = (
        np.convolve(beta != 0, np.ones(3), "same") > 0 if beta.any() else np.arange(len(beta)) < 10
    )
    covered = ((table["lower"] <= beta) & (beta <= table["upper"])).to_numpy()[near]
    return (
        covered,
        (table["upper"] - table["lower"])[near].mean(),
        *false_and_found(result.support, beta),
    )


def scenario_rows(pool):
    for name in STUDIES:
        covered, width, false, found = map(
            np.array, zip(*pool.map(one_study, [(name, seed) for seed in range(RUNS)]), strict=True)
        )
        rate = f"{false.mean():.3f} ± {false.std() / np.sqrt(RUNS):.3f}"
        figures = (
            f"{value:.3f}" for value in (covered.mean(), covered.mean(axis=0).min(), width.mean())
        )
        yield [name, *figures, rate, f"{found.mean():.2f}" if STUDIES[name][4] else "-"]


def knockpy_python():
    python = HERE / ".peers-knockpy" / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], check=True)
        subprocess.run(
            [python, "-m", "pip", "install", "-q", "knockpy"], check=True, stdout=sys.stderr
        )
    return python


def peer_row(name):
    X, y, beta = map(np.array, zip(*(draw(name, seed) for seed in range(PEER_RUNS)), strict=True))
    model = estimator(STUDIES[name][0])
    with tempfile.TemporaryDirectory() as folder:
        np.savez(path := Path(folder) / "studies.npz", X=X, y=y, rho=STUDIES[name][3])
        subprocess.run(
            [knockpy_python(), HERE / "knockoffs.py", path], check=True, stdout=sys.stderr
        )
        peer = dict(np.load(path))
    pv.control_fdr(model, X[0], y[0])
    seconds, ours = best_time(
        lambda: [pv.control_fdr(model, *data).support for data in zip(X, y, strict=True)], once=True
    )
    cells = [name]
    for reports, time in ((ours, seconds / PEER_RUNS), (peer["reports"] > 0, peer["seconds"])):
        false, found = np.mean([false_and_found(report, beta[0]) for report in reports], axis=0)
        cells.append(f"{false:.2f}, {found:.2f}, {duration(float(time))}")
    return cells


def speed_rows():
    rng = np.random.default_rng(0)
    X = rng.standard_normal((500, 5000))
    for j in range(1, 5000):
        X[:, j] = 0.5 * X[:, j - 1] + np.sqrt(0.75) * X[:, j]
    for data in (draw("wide", 0)[:2], (X, rng.normal(X[:, :50:10].sum(axis=1)))):
        seconds = best_time(
            lambda data=data: pv.debiased_intervals(pv.PenalizedRegressor(), *data)
        )[0]
        yield ["{:,} × {:,}".format(*data[0].shape), duration(seconds)]


def main():
    with Pool() as pool, warnings.catch_warnings(action="ignore"):
        header = [
            "Study",
            "Mean coverage",
            "Lowest",
            "Mean width",
            "False discovery rate",
            "Signals found",
        ]
        print_table(header, scenario_rows(pool))
        print()
        print_table(["Study", "penvar", "knockpy"], pool.map(peer_row, COMPARED))
    print()
    print_table(["All terms of", "Time, selection included"], speed_rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
