"""Time adelie and glmnet at penvar's accuracy, on the everyday problems and on "correlated"."""

import tempfile

from timing import machine, print_table  # isort: skip

import everyday
import problems
from paths import cell, run_penvar, save, tightened


def rows():
    for module, name in [(problems, "correlated"), *((everyday, name) for name in everyday.SPECS)]:
        problem = module.make(name)
        with tempfile.TemporaryDirectory() as folder:
            save(problem, folder)
            theirs = [tightened(peer, problem, folder) for peer in ("adelie", "glmnet")]
        yield [name, cell(problem, "lasso", run_penvar(problem, "lasso")), *theirs]


def main():
    print_table(["Lasso path", "penvar", "adelie", "glmnet"], rows())


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
