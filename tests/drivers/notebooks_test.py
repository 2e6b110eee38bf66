"""Execute every notebook of source or of checks, each in a process of its own.

Starting a Jupyter kernel and importing the libraries would take longer than most of these
notebooks do. So each is run in a fork of one process that has imported them already. The
tutorials run in real kernels, through nbmake.
"""

import json
import multiprocessing
import os
import sys
import traceback
import types
from pathlib import Path

import pytest

FOLDER = Path(__file__).resolve().parents[2] / "nbs"
NOTEBOOKS = [
    path.relative_to(FOLDER).as_posix()
    for path in sorted(FOLDER.rglob("*.ipynb"))
    if not {"tutorial", ".ipynb_checkpoints"} & {*path.relative_to(FOLDER).parts}
]
PRELOADED = ["pytest", "matplotlib.pyplot", "statsmodels.api", "penvar.widgets.dispatch"]


def execute(path):
    os.chdir(path.parent)
    sys.modules["__main__"] = main = types.ModuleType("__main__")
    for k, cell in enumerate(json.loads(path.read_text(encoding="utf-8"))["cells"]):
        if cell["cell_type"] == "code":
            exec(compile("".join(cell["source"]), f"<{path.name}, cell {k}>", "exec"), vars(main))


def execute_and_report(path, report):
    try:
        execute(path)
    except BaseException:  # pytest's own failures are not Exceptions
        report.write_text(traceback.format_exc(), encoding="utf-8")


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_notebook_runs(name, tmp_path):
    context = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")
    context.set_forkserver_preload(PRELOADED)
    report = tmp_path / "error.txt"
    process = context.Process(target=execute_and_report, args=(FOLDER / name, report))
    process.start()
    process.join()
    assert not report.exists(), report.read_text(encoding="utf-8")
    assert process.exitcode == 0
