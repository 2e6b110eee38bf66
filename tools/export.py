"""Regenerate penvar/, the exported tests, and README.md with its picture, from the notebooks.

With --check, fail if that changed anything.
"""

import ast
import os
import re
import sys
from pathlib import Path

import nbformat
from nbconvert import MarkdownExporter
from nbdev.doclinks import nbdev_export
from nbdev.export import nb_export

ROOT = Path(__file__).resolve().parents[1]
PICTURE = Path("docs", "overview.png")


def generated():
    patterns = "penvar/**/*.py", "penvar/**/*.pyi", "tests/*/test_*.py", "README.md", str(PICTURE)
    paths = [path for pattern in patterns for path in ROOT.glob(pattern)]
    return {path: path.read_bytes() for path in paths}


def write_readme():
    exporter = MarkdownExporter()
    # Plain text keeps the README legible in a terminal as well as on the web.
    exporter.display_data_priority = ["image/png", "text/plain"]
    text, resources = exporter.from_filename("index.ipynb")
    ((name, picture),) = resources["outputs"].items()
    PICTURE.write_bytes(picture)
    text = text.replace(
        f"![png]({name})", f"![A path, its scores and the chosen fit]({PICTURE.as_posix()})"
    )
    lines = [line.rstrip() for line in text.strip().splitlines()]
    kept = [line for i, line in enumerate(lines) if line or lines[i - 1]]
    note = "<!-- Generated from index.ipynb by tools/export.py. -->"
    Path("README.md").write_text("\n".join([note, "", *kept, ""]), encoding="utf-8")


def write_stub(notebook):
    """Turn a cell marked `#| stub` into the __init__.pyi that lists a package's public names."""
    package = Path("penvar", *notebook.parent.relative_to(ROOT / "nbs").parts)
    for cell in nbformat.read(notebook, as_version=4).cells:
        if re.match(r"# ?\| stub\n", cell.source):
            lines = [f"# Generated from {notebook.relative_to(ROOT).as_posix()}."]
            for node in ast.parse(cell.source).body:
                module = node.module.removeprefix(".".join(package.parts)) or "."
                lines += [f"from {module} import {a.name} as {a.name}" for a in node.names]
            if len(package.parts) == 1:
                lines.append("__version__: str")
            (package / "__init__.pyi").write_text("\n".join([*lines, ""]), encoding="utf-8")


def main():
    os.chdir(ROOT)
    before = generated()
    for path in before:
        path.unlink()  # so that the export of a deleted notebook goes too
    nbdev_export.__wrapped__()
    for notebook in ROOT.glob("nbs/**/api.ipynb"):
        write_stub(notebook)
    for notebook in sorted(ROOT.glob("nbs/_checks/*/*.ipynb")):
        nb_export(str(notebook), lib_path="tests")
    write_readme()
    after = generated()
    stale = sorted(path for path in before | after if before.get(path) != after.get(path))
    if "--check" in sys.argv and stale:
        names = "\n".join(f"  {path.relative_to(ROOT)}" for path in stale)
        sys.exit(f"These files did not match their notebooks and were regenerated:\n{names}")


if __name__ == "__main__":
    main()
