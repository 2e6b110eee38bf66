"""Run the given notebooks and store their outputs, without timestamps or widget state."""

import os
import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

WIDGET = "application/vnd.jupyter.widget-view+json"


def execute(path):
    notebook = nbformat.read(path, as_version=4)
    metadata = dict(notebook.metadata)
    NotebookClient(
        notebook,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": path.parent}},
    ).execute()
    notebook.metadata = metadata
    for cell in notebook.cells:
        if cell.cell_type == "code":
            # A stored widget is a dead reference without its kernel. Ours leave a still picture.
            cell.outputs = [
                out for out in cell.outputs if not is_widget(out) or "image/png" in out.data
            ]
            for out in cell.outputs:
                out.get("data", {}).pop(WIDGET, None)
                if (
                    out.get("name") == "stderr"
                ):  # a warning names a temporary file, and echoes its line
                    out.text = re.sub(r"(?m)^\S+\.py:\d+: (.*\n)(  .*\n)?", r"\1", out.text)
    nbformat.write(notebook, path)


def is_widget(output):
    return WIDGET in output.get("data", {})


if __name__ == "__main__":
    os.environ["TQDM_DISABLE"] = "1"
    for name in sys.argv[1:]:
        execute(Path(name))
