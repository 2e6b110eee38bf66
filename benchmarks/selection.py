"""Time best subset beside R's leaps, and a tuned empirical-likelihood fit."""

from functools import partial

from timing import best_time, duration, machine, print_table, run_r  # isort: skip

import pandas as pd

import penvar as pv


def subsets(label, beta):
    X, y = pv.studies.Design(500, beta).draw(0)
    seconds, _ = best_time(partial(pv.BestSubset().fit, X, y))
    theirs = run_r("leaps.R", pd.DataFrame(X).assign(y=y))
    return [
        f"Best subset, 500 × 30, {label}",
        duration(seconds),
        f"leaps: {duration(theirs[0])}" if theirs else "-",
    ]


def empirical():
    visits = pv.datasets.load("doctor_visits")
    X, y = visits.drop(columns="visits").assign(age2=visits["age"] ** 2), visits["visits"]
    seconds, _ = best_time(partial(pv.EmpiricalLikelihood("poisson").fit, X, y))
    return ["Tuned empirical likelihood, doctor visits (5,190 × 12)", duration(seconds), "-"]


def main():
    rows = [subsets("no signal", (0,) * 30), subsets("10 signals", (1, 0, 0) * 10), empirical()]
    print_table(["Job", "penvar", "Peer"], rows)


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
