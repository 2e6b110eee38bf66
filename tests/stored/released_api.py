"""Record the signatures and fitted attributes of the installed release.

    python tests/stored/released_api.py

This writes api-<version>.json beside the script. Run it once for each release.
"""

import inspect
import json
from pathlib import Path

import examples

import penvar as pv

SUBMODULES = ("datasets", "plots", "studies", "widgets")


def parameters(function):
    """The name, kind and default of each."""

    def default(p):
        starred = p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
        return "" if starred else "required" if p.default is p.empty else repr(p.default)

    return [
        [p.name, p.kind.name, default(p)] for p in inspect.signature(function).parameters.values()
    ]


def is_ours(cls, name):
    owner = next(base for base in cls.__mro__ if name in vars(base))
    return owner.__module__.startswith("penvar") and not name.startswith("_")


def describe_signatures():
    found = {}
    for module in (pv, *(getattr(pv, name) for name in SUBMODULES)):
        for name in module.__all__:
            item, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = parameters(item) if callable(item) else None
            for member in dir(item) if inspect.isclass(item) else ():
                if is_ours(item, member) and not member.startswith("set_"):
                    value = getattr(item, member)
                    found[f"{path}.{member}"] = parameters(value) if callable(value) else None
    return found


def describe_attributes():
    return {
        name: sorted(key for key in getattr(examples.make(name), "__dict__", ()) if key[0] != "_")
        for name in examples.EXAMPLES
    }


if __name__ == "__main__":
    parts = {"signatures": describe_signatures(), "attributes": describe_attributes()}
    sections = (
        f'"{title}": {{\n' + ",\n".join(f'"{k}": {json.dumps(v)}' for k, v in part.items()) + "\n}"
        for title, part in parts.items()
    )
    text = "{\n" + ",\n".join(sections) + "\n}\n"
    Path(__file__).with_name(f"api-{pv.__version__}.json").write_text(text, encoding="utf-8")
