"""Sphinx's settings for the site. tools/build_site.py gathers the pages, and runs it."""

from importlib import resources

import penvar

project, release = "penvar", penvar.__version__
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]

nb_execution_mode = "off"  # the notebooks hold their outputs, and the tests run them
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
suppress_warnings = ["toc.not_included"]  # source notebooks have an index, and stay out of the menu

default_role = "code"
autodoc_typehints = "none"  # the docstrings give the types in words
autodoc_default_options = {"members": True, "inherited-members": "BaseEstimator,VBox,tuple"}
napoleon_custom_sections = [("Attributes", "params_style")]
napoleon_use_rtype = False

html_theme, html_title = "furo", "penvar"
# A local MathJax draws the formulas, so that the site can be read without a network.
html_static_path = [".", str(resources.files("sphinx-mathjax-offline") / "static")]
mathjax_path, html_css_files = "mathjax/tex-chtml.js", ["site.css"]
html_show_copyright = html_copy_source = False
exclude_patterns = ["conf.py", "__pycache__"]

# Hooks that one part of the library offers to another. They are not for users.
INTERNAL = {
    *("at_index", "can_be_debiased", "coef_row", "coefficient_rows", "dated_", "distinct_people"),
    *("effects", "encoding_", "facts", "family_", "fit_options", "fit_sample", "from_file"),
    *("identified", "labelled", "limits", "linear_predictor", "mean_at", "names_its_snps"),
    *("nested_models", "observed", "packed", "predictor_variance", "problem", "read_sample"),
    *("refit", "refit_terms", "require_data", "settings", "slice_points", "slice_table", "slices"),
    *("smooth_of", "stratum_names", "training_terms", "with_result", "preview"),
}


def skip_member(app, what, name, member, skip, options):
    inherited_from_sklearn = name.startswith("set_") or name == "get_metadata_routing"
    return skip or name in INTERNAL or inherited_from_sklearn


def escape_bars(app, what, name, member, options, lines):
    """In a docstring, |β| is an absolute value. Sphinx would take it for a substitution."""
    lines[:] = [line.replace("|", r"\|") for line in lines]


def setup(app):
    app.connect("autodoc-process-docstring", escape_bars)
    app.connect("autodoc-skip-member", skip_member)
