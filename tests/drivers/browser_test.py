"""Open each widget in JupyterLab, move its sliders in a real browser, and see it change."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import time

import nbformat
import pytest

BROWSER = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
SETUP = """
import numpy as np
import penvar as pv
rng = np.random.default_rng(0)
X = rng.standard_normal((200, 5))
y = X @ [1, -0.5, 0.3, 0, 0] + rng.standard_normal(200)
times = np.column_stack([np.exp(y), rng.random(200) < 0.8])
"""
WIDGETS = {
    "penalty": 'pv.explore(pv.Penalty("scad"))',
    "regression": "pv.explore(pv.PenalizedRegressor().fit(X, y))",
    "weights": "pv.explore(pv.el_test(y - 0.1))",
    "empirical": "pv.explore(pv.EmpiricalLikelihood().fit(X, y))",
    "subsets": "pv.explore(pv.BestSubset().fit(X, y))",
    "local": "pv.explore(pv.LocalPolynomial().fit(X[:, 0], y))",
    "varying": "pv.explore(pv.VaryingCoefficient(index=4, bandwidth=2.5).fit(X, y))",
    "sizer": "pv.explore(pv.sizer(X[:, 0], y))",
    "screening": 'pv.explore(pv.screen(X[:, :4], y, "ccis", X[:, 4], keep=3))',
    "partial": "pv.explore(pv.PartiallyLinear(index=4).fit(X, y))",
    "spline": "pv.explore(pv.SmoothingSpline().fit(X[:, 0], np.sin(2 * X[:, 0]) + y / 4))",
    "variance": "pv.explore(pv.HeteroscedasticSpline(1.0, 10.0).fit(X[:, 0], y))",
    "bayes": "pv.explore(pv.EmpiricalBayesLasso().fit(X, y))",
    "study": 'w = pv.explore(pv.studies.run("yuan-4.1", 3)); w.slider.index = 1; w',
    "workbench": 'pv.workbench(pv.datasets.load("diabetes"))',
    "cox": "pv.explore(pv.PenalizedCox().fit(X, times))",
    "frailty": "pv.explore(pv.PenalizedFrailty().fit(X, times, clusters=np.arange(200) // 4))",
}


def wait_for(condition, seconds):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.1)


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture
def lab(tmp_path):
    """The address of a notebook that holds every widget, on a server of our own."""
    cells = [nbformat.v4.new_code_cell(source) for source in (SETUP, *WIDGETS.values())]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), tmp_path / "all.ipynb")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex()
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += [f"--port={port}", f"--IdentityProvider.token={token}", "--expose-app-in-browser"]
    # JupyterLab would otherwise look online for news, updates and extensions.
    command += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    private = {
        name: str(tmp_path / name)
        for name in ("JUPYTERLAB_WORKSPACES_DIR", "JUPYTERLAB_SETTINGS_DIR")
    }
    server = subprocess.Popen(command, cwd=tmp_path, env=os.environ | private)
    try:
        wait_for(lambda: listening(port), 90)
        yield f"http://127.0.0.1:{port}/lab/tree/all.ipynb?token={token}"
    finally:
        server.terminate()
        server.wait(30)


@pytest.mark.skipif(BROWSER is None, reason="no Chromium on PATH: widgets not tried in a browser")
def test_sliders_change_the_picture(lab, tmp_path):
    from playwright.sync_api import expect, sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER).new_page()
        page.set_viewport_size({"width": 1300, "height": 900 * len(WIDGETS) + 400})
        page.set_default_timeout(240_000)  # the kernel may have to compile
        page.goto(lab)
        page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === 'idle'"
        )
        page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells')")
        for position, name in enumerate(WIDGETS, start=1):
            output = page.locator(".jp-CodeCell").nth(position).locator(".jp-OutputArea")
            image = output.locator("img").first
            image.wait_for(timeout=30_000)
            for handle in output.locator(".noUi-handle:visible").all():
                before = image.get_attribute("src")
                handle.press("ArrowLeft")
                expect(image, name).not_to_have_attribute("src", before, timeout=60_000)
            assert output.locator(".noUi-handle:visible").count()
            output.screenshot(path=tmp_path / f"{name}.png")
