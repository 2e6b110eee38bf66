"""Run the benchmarks, and rewrite their tables in docs/.

    python benchmarks/run.py [name ...]

Without names, all are run, which takes about an hour.
"""

import contextlib
import importlib
import io
import re
import sys
from pathlib import Path

from timing import machine

DOCS = Path(__file__).resolve().parents[1] / "docs"
NAMES = (
    "defaults",
    "public",
    "honesty",
    "calibration",
    "tables",
    "paths",
    "everyday",
    "tight",
    "cores",
    "large",
    "costs",
    "multinomial",
    "frailty",
    "selection",
    "checks",
    "curves",
    "additive",
    "smoothing",
    "genome",
    "biobank",
    "growth",
)


def rewrite(name, text):
    pattern = re.compile(f"(<!-- {name} -->\n).*?(<!-- end -->)", re.DOTALL)
    for page in DOCS.glob("*.md"):
        if pattern.search(old := page.read_text(encoding="utf-8")):
            new = pattern.sub(lambda found: f"{found[1]}{text}{found[2]}", old)
            page.write_text(new, encoding="utf-8")
    print(text, flush=True)


if __name__ == "__main__":
    rewrite("machine", machine() + ".\n")
    for name in sys.argv[1:] or NAMES:
        with contextlib.redirect_stdout(io.StringIO()) as table:
            importlib.import_module(name).main()
        rewrite(name, table.getvalue())
