"""Pickle every example with the installed release, beside the answers that it gives.

    python tests/stored/make.py tests/stored/format1.zip

format0.zip was made in this way with release 0.1.0 (commit dddace7). An archive is made once,
when its format is released, and never again.
"""

import json
import pickle
import sys
import zipfile

import examples

import penvar as pv

if __name__ == "__main__":
    answers = {}
    with zipfile.ZipFile(sys.argv[1], "w", zipfile.ZIP_LZMA) as archive:
        for name in examples.EXAMPLES:
            example = examples.make(name)
            answers[name] = {key: x.tolist() for key, x in examples.answers(example).items()}
            archive.writestr(f"{name}.pickle", pickle.dumps(example))
        archive.writestr("answers.json", json.dumps(answers))
        archive.writestr("release.txt", pv.__version__)
