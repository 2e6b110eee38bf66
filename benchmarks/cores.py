"""One path on one core and on two; and time and memory as the model grows to 10,000 terms."""

from functools import partial

from timing import best_time, duration, machine, peak_memory, print_table  # isort: skip

import numpy as np
from everyday import Spec, make
from paths import penvar_path
from threadpoolctl import threadpool_limits


def on_cores(name, job):
    job()
    times = []
    for count in (1, 2):
        with threadpool_limits(count):
            times.append(best_time(job)[0])
    return [name, *map(duration, times), f"{times[0] / times[1]:.2f}"]


def core_rows():
    for name in ("large", "genotypes"):
        yield on_cores(f'The lasso on "{name}"', partial(penvar_path, make(name), "lasso"))
    square = np.ones((3000, 3000))
    yield on_cores("For comparison, one matrix product in NumPy", lambda: square @ square)


def size_rows():
    problem = make("", spec=Spec("gaussian", 12_000, 16_000, "chain", 2000, 2.0, 0.005))
    for count in (30, 45, 60, 72, 86, 100):
        job = partial(penvar_path, problem._replace(lambdas=problem.lambdas[:count]), "lasso")
        seconds, path = best_time(job, once=True)
        yield [f"{path.df[-1]:,}", duration(seconds), peak_memory(job) if count == 100 else ""]


def main():
    print_table(["Job", "One core", "Two cores", "Gain"], core_rows())
    print()
    print_table(["Nonzero, on 12,000 × 16,000 (1,536 MB)", "Lasso path", "Memory"], size_rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
