"""Build the book, the manual and the API reference as a site in build/site/.

It needs no network, runs no notebook, and fails on any warning, such as a broken link.
"""

import inspect
import shutil
import sys
import tempfile
from pathlib import Path

from sphinx.cmd.build import build_main

import penvar as pv

ROOT = Path(__file__).resolve().parents[1]
MANUAL = ["api", "inputs", "inference", "storage", "benchmarks", "studies", "departures"]


def toctree(entries, *options):
    return "\n".join(["", "```{toctree}", *options, "", *entries, "```", ""])


def write(path, *parts):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a", encoding="utf-8") as file:
        file.write("\n".join(parts))


def write_reference(folder):
    """A page for each public class or function, and one for each public subpackage."""

    def entry(module, name):
        kind = "class" if inspect.isclass(getattr(module, name)) else "function"
        return f".. auto{kind}:: {module.__name__}.{name}\n"

    groups = {"Classes": [], "Functions": [], "Subpackages": []}
    for name in sorted(pv.__all__, key=str.lower):
        member = getattr(pv, name)
        if inspect.ismodule(member):
            group = "Subpackages"
            entries = [entry(member, n) for n in member.__all__ if callable(getattr(member, n))]
        else:
            group = "Classes" if inspect.isclass(member) else "Functions"
            entries = [entry(pv, name)]
        if entries:
            groups[group].append(page := f"{group.lower()}/{name}")
            write(folder / f"{page}.rst", name, "=" * len(name), "", *entries)
    trees = [toctree(pages, ":maxdepth: 1", f":caption: {name}") for name, pages in groups.items()]
    opening = "These pages give every signature. [The API](../docs/api.md) is a guide to them."
    write(folder / "index.md", "# Reference\n", opening, *trees)


def write_source_index(folder):
    lines = ["# Source notebooks\n", "The library is exported from these. Each explains its code."]
    for package in sorted(
        {path.parent for path in folder.glob("*/*.ipynb")} - {folder / "tutorial"}
    ):
        lines.append(f"\n## {package.name}\n")
        lines += [f"- []({package.name}/{path.name})" for path in sorted(package.glob("*.ipynb"))]
    write(folder / "index.md", *lines)


def gather(source):
    """Lay the pages out as they are in the repository, so that their links hold."""
    shutil.copytree(ROOT / "nbs", source / "nbs", ignore=shutil.ignore_patterns("_*", ".*"))
    shutil.copytree(ROOT / "docs", source / "docs", ignore=shutil.ignore_patterns("site"))
    write(source / "docs" / "studies.md", toctree(["studies/*"], ":glob:", ":hidden:"))
    write_reference(source / "reference")
    write_source_index(source / "nbs")
    parts = {
        "The book": ["nbs/tutorial/*", "docs/glossary", "docs/bibliography"],
        "The manual": [*(f"docs/{page}" for page in MANUAL), "reference/index"],
        "For contributors": ["docs/development", "nbs/index"],
    }
    trees = [
        toctree(pages, ":glob:", ":hidden:", f":caption: {name}") for name, pages in parts.items()
    ]
    write(source / "index.md", (ROOT / "README.md").read_text(encoding="utf-8"), *trees)


if __name__ == "__main__":
    site = ROOT / "build" / "site"
    shutil.rmtree(site, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        gather(source := Path(scratch, "source"))
        options = ["-W", "-q", "-j", "auto", "-c", str(ROOT / "docs" / "site"), "-d", scratch]
        sys.exit(build_main([*options, str(source), str(site)]))
