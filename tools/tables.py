"""Run the studies at full size and rewrite their tables in docs/studies.md.

    python tools/tables.py [name ...]

Without names, all are run. Tables that are not named keep their text.
"""

import re
import sys
from pathlib import Path

import penvar as pv
from penvar.studies.catalog import STUDIES
from penvar.studies.runner import simulate_study, tabulate_study

PAGE = Path(__file__).resolve().parents[1] / "docs" / "studies.md"


def section(result):
    table = result.to_frame().round(3).reset_index()
    cells = table.map(lambda x: x if isinstance(x, str) else "" if x != x else f"{x:g}")
    rows = [table.columns, ["---"] * table.shape[1], *cells.to_numpy()]
    lines = "\n".join("| " + " | ".join(row) + " |" for row in rows)
    about = " ".join([f"{result.title}. {result.replicates} replicates.", *result.notes])
    return f"## {result.name}\n\n{about}\n\n{lines}"


if __name__ == "__main__":
    known, config, last = list(STUDIES), pv.settings(), None
    for name in sys.argv[1:] or known:
        study = STUDIES[name]
        if last != (
            last := (study.replicate, id(study.cases))
        ):  # neighbours often share a simulation
            records = simulate_study(name, study, config.full_replicates, config.seed, -1)
        new = section(tabulate_study(name, study, records))
        opening, *parts = re.split(r"\n+(?=## )", PAGE.read_text(encoding="utf-8").strip())
        sections = {part.split()[1]: part for part in parts} | {name: new}
        text = "\n\n".join([opening, *(sections[key] for key in known if key in sections)])
        PAGE.write_text(text + "\n", encoding="utf-8")
