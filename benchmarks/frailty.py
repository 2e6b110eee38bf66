"""Time an unpenalized gamma frailty fit beside R's coxph, and measure its memory as n grows."""

from functools import partial

from timing import best_time, duration, machine, peak_memory, print_table, run_r  # isort: skip

import pandas as pd

import penvar as pv


def row(clusters, with_r):
    design = pv.studies.Design(10 * clusters, (0.8, 0, 0, 1, 0, 0, 0.6, 0), "cox", cluster_size=10)
    X, y = design.draw(0)
    fit = partial(pv.PenalizedFrailty(lam=0).fit, X, y, clusters=design.clusters)
    seconds, model = best_time(fit)
    ours = [duration(seconds), peak_memory(fit), f"{model.frailty_variance_:.4f}"]
    table = (
        pd.DataFrame(X).add_prefix("x").assign(time=y[:, 0], event=y[:, 1], cluster=design.clusters)
    )
    theirs = run_r("frailty.R", table) if with_r else None
    return [
        f"{clusters:,}",
        *ours,
        *([duration(theirs[0]), f"{theirs[1]:.4f}"] if theirs else "--"),
    ]


def main():
    header = [
        "Clusters of 10",
        "penvar",
        "its peak memory",
        "its variance",
        "coxph",
        "its variance",
    ]
    print_table(header, (row(*case) for case in [(1000, True), (10_000, False)]))


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
