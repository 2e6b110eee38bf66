"""Execute every notebook, each in a process of its own.

Starting a Jupyter kernel and importing the libraries would take longer than most of these
notebooks do. So each is run in a fork of one process that has imported them already. The
quick start and the README run in real kernels, through nbmake.
"""

import importlib
import json
import multiprocessing
import os
import re
import sys
import traceback
import types
from pathlib import Path

import matplotlib
import pytest
from numba.extending import is_jitted

FOLDER = Path(__file__).resolve().parents[2] / "nbs"
NOTEBOOKS = [
    path.relative_to(FOLDER).as_posix()
    for path in sorted(FOLDER.rglob("*.ipynb"))
    if not {"00_quick_start.ipynb", ".ipynb_checkpoints"} & {*path.relative_to(FOLDER).parts}
]
PRELOADED = ["pytest", "matplotlib.pyplot", "statsmodels.api", "penvar.widgets.dispatch"]
PRELOADED += ["penvar.studies.record", "penvar.storage", "sklearn.utils.estimator_checks"]
# Numba imports these when it loads its first kernel.
PRELOADED += [f"numba.np.{name}" for name in ("arrayobj", "arraymath", "linalg", "npyimpl")]
PRELOADED += [f"numba.cpython.{name}" for name in ("builtins", "unicode", "listobj", "randomimpl")]
PRELOADED += ["numba.np.random.generator_methods", "numba.typed.typeddict", "numba.typed.typedlist"]


def use_exported_kernels(names, module):
    """A kernel in a cell cannot be cached, and its export is the same code, compiled already.

    The named tuples go with them, since a kernel is compiled for the very class that it is given.
    """
    for name, value in names.items():
        is_named_tuple = isinstance(value, type) and issubclass(value, tuple)
        if (is_jitted(value) or is_named_tuple) and name in vars(module):
            names[name] = vars(module)[name]


def execute(path):
    os.chdir(path.parent)
    matplotlib.use("Agg")
    module = None
    sys.modules["__main__"] = main = types.ModuleType("__main__")
    for k, cell in enumerate(json.loads(path.read_text(encoding="utf-8"))["cells"]):
        if cell["cell_type"] == "code":
            source = "".join(cell["source"])
            exec(compile(source, f"<{path.name}, cell {k}>", "exec"), vars(main))
            if (
                target := re.match(r"# ?\| default_exp (\S+)", source)
            ) and "_checks" not in path.parts:
                module = importlib.import_module(f"penvar.{target[1]}".removesuffix(".__init__"))
            if module and re.match(r"# ?\| export\n", source):
                use_exported_kernels(vars(main), module)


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
