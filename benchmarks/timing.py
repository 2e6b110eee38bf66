"""What the benchmarks share. Import it before NumPy, so that everything runs on one thread."""

import os
import platform
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"):
    os.environ.setdefault(variable, "1")
os.environ["TQDM_DISABLE"] = "1"


def best_time(function, budget=2.0, once=False):
    """The fastest of repeated calls, in seconds, and the last result.

    Calls repeat for about `budget` seconds: at least twice, unless one takes over 5 s.
    """
    times = []
    while not times or (
        not once and min(times) < 5 and (len(times) < 2 or sum(times) < budget) and len(times) < 200
    ):
        start = time.perf_counter()
        result = function()
        times.append(time.perf_counter() - start)
    return min(times), result


def peak_memory(function):
    """The most that a call has allocated at one time, Numba's arrays included."""
    tracemalloc.start()
    function()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return f"{peak / 1e6:.3g} MB"


def run_r(script, table, *arguments):
    """The numbers that an R script prints when given a table, or None if it did not run."""
    with tempfile.TemporaryDirectory() as folder:
        table.to_csv(path := Path(folder) / "table.csv", index=False)
        command = ["Rscript", Path(__file__).parent / script, path, *arguments]
        try:
            return [float(word) for word in subprocess.check_output(command, text=True).split()]
        except (OSError, subprocess.CalledProcessError) as error:
            print(f"{script} did not run: {error}", file=sys.stderr)
            return None


def duration(seconds):
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def machine():
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    processor = names[0] if names else platform.processor()
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}"


def print_table(header, rows):
    """Print a Markdown table, a row at a time."""
    print("| " + " | ".join(header) + " |\n" + "|---" * len(header) + "|")
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
