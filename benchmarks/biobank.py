"""Scan and fit a simulated genome, beside PLINK 2 and adelie.

Each job runs in a process of its own, so that its memory can be measured.
"""

import resource
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from timing import best_time, duration, machine, print_table  # isort: skip

import numpy as np
import pandas as pd

PEOPLE, SNPS, CAUSAL = 20_000, 100_000, 200
BLOCK, FOUNDERS = 20, 10  # SNPs that are inherited together, from this many haplotypes
LAMBDAS = {"n_lambdas": 100, "lambda_min_ratio": 0.1}


def simulate(stem, snps, rng, missing=0.0):
    """Three populations that differ in how common each haplotype is, and in the trait."""
    population, genetic = rng.integers(3, size=PEOPLE), np.zeros(PEOPLE)
    effects = np.zeros(snps)
    effects[rng.choice(snps, CAUSAL, replace=False)] = rng.standard_normal(CAUSAL)
    with open(f"{stem}.bed", "wb") as file:
        file.write(b"\x6c\x1b\x01")
        for start in range(0, snps, BLOCK):
            founders = rng.random((BLOCK, FOUNDERS)) < rng.uniform(0, 0.4, (BLOCK, 1))
            founders[np.arange(BLOCK), rng.integers(FOUNDERS, size=BLOCK)] = True
            shares = rng.dirichlet(np.full(FOUNDERS, 20), 3)
            pools = np.array([rng.choice(FOUNDERS, 1000, p=p) for p in shares]).ravel()
            mother, father = pools[1000 * population + rng.integers(1000, size=(2, PEOPLE))]
            pairs = (1 * founders[:, :, None] + founders[:, None]).reshape(BLOCK, -1)
            pair = FOUNDERS * mother + father
            genetic += (effects[start : start + BLOCK] @ pairs)[pair]
            codes = np.array([3, 2, 0], np.uint8)[pairs].take(pair, axis=1)
            codes.ravel()[rng.integers(codes.size, size=int(missing * codes.size))] = 1
            words = codes.view(np.uint32)
            file.write((words | words >> 6 | words >> 12 | words >> 18).astype(np.uint8).tobytes())
    ids = pd.Index([f"p{i}" for i in range(PEOPLE)], name="#IID")
    Path(f"{stem}.fam").write_text("".join(f"0 {name} 0 0 0 -9\n" for name in ids))
    places = (f"{1 + 22 * j // snps} rs{j} 0 {1 + 1000 * j} A G\n" for j in range(snps))
    Path(f"{stem}.bim").write_text("".join(places))
    covariates = rng.standard_normal((PEOPLE, 12))
    covariates[:, :2] += 10 * np.eye(3, 2)[population]  # as two principal components would be
    y = genetic / genetic.std() + 0.5 * population + rng.standard_normal(PEOPLE)
    pd.DataFrame(covariates, ids).add_prefix("c").to_csv(f"{stem}.covar", sep="\t")
    pd.DataFrame({"y": y}, ids).to_csv(f"{stem}.pheno", sep="\t")


def tables(stem):
    y, covariates = (pd.read_table(f"{stem}.{end}", index_col=0) for end in ("pheno", "covar"))
    return y["y"], covariates


def our_scan(stem):
    import penvar as pv

    y, covariates = tables(stem)
    return pv.screen(pv.Genotypes(stem), y, covariates=covariates).p_values


def our_path(stem, **grid):
    import penvar as pv

    y, covariates = tables(stem)
    options = {"penalty": "lasso", "covariates": covariates, **grid}
    path = pv.fit_path(pv.Genotypes(stem), y, **options)
    path.lambdas.tofile(f"{stem}.lambdas")
    return path.coef_row(-1)


def adelie_job(stem):
    """Its own file format is written first, and that is not timed."""
    import adelie

    (y, covariates), lambdas = tables(stem), np.fromfile(f"{stem}.lambdas")
    packed = np.fromfile(f"{stem}.bed", np.uint8, offset=3).reshape(-1, PEOPLE // 4)
    table = np.array([2, -9, 1, 0], np.int8)[np.arange(256)[:, None] >> np.arange(0, 8, 2) & 3]
    calls = table.view(np.int32).ravel()[packed].view(np.int8)
    scales = [np.where(row < 0, row[row >= 0].mean(), row).std() for row in calls]
    store = adelie.io.snp_unphased(f"{stem}.snpdat")
    store.write(calls.T)
    del calls, packed

    def job():
        snps = adelie.matrix.snp_unphased(adelie.io.snp_unphased(f"{stem}.snpdat"))
        beside = adelie.matrix.dense(np.asfortranarray(covariates.to_numpy()))
        X = adelie.matrix.concatenate([snps, beside], axis=1)
        options = {"early_exit": False, "progress_bar": False, "lmda_path": lambdas}
        penalty = np.append(scales, np.zeros(covariates.shape[1]))
        state = adelie.grpnet(X, adelie.glm.gaussian(y.to_numpy()), penalty=penalty, **options)
        return state.betas[-1].toarray().ravel()

    return job


def run_job(name, stem, small):
    if name == "adelie":
        job = adelie_job(stem)
    else:
        function = {"scan": our_scan, "path": partial(our_path, **LAMBDAS), "deep": our_path}[name]
        function(small)  # import and compile first
        job = partial(function, stem)

    seconds, result = best_time(job)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    np.r_[seconds, peak, result].tofile(f"{stem}.result")


def measure(name, stem, small, python=sys.executable):
    subprocess.run([python, __file__, name, stem, small], check=True)
    seconds, peak, *result = np.fromfile(f"{stem}.result")
    return seconds, f"{peak:.2f} GB", np.array(result)


def plink(stem):
    command = f"plink2 --threads 1 --silent --bfile {stem} --pheno {stem}.pheno --out {stem}"
    command += f" --covar {stem}.covar --glm hide-covar"
    seconds = best_time(lambda: subprocess.run(command.split(), check=True))[0]
    return seconds, pd.read_table(f"{stem}.y.glm.linear")["P"].to_numpy()


def rows(folder):
    from paths import peer_python

    rng, stems = np.random.default_rng(0), [f"{folder}/{name}" for name in "abc"]
    small, _, large = stems
    for stem, snps, missing in zip(
        stems, (SNPS // 10, SNPS // 10, SNPS), (0, 0.01, 0), strict=True
    ):
        simulate(stem, snps, rng, missing)
    labels = [f"{SNPS // 10:,} SNPs", f"{SNPS // 10:,} SNPs, 1% missing", f"{SNPS:,} SNPs"]
    for stem, label in zip(stems, labels, strict=True):
        (seconds, memory, p), peer = measure("scan", stem, small), "-"
        if shutil.which("plink2"):
            theirs, q = plink(stem)
            both = (p > 1e-300) & (q > 1e-300)
            gap = np.abs(np.log10(p[both] / q[both])).max()
            peer = f"PLINK 2: {duration(theirs)}; log₁₀ p differs by at most {gap:.1g}"
        yield [f"Scan, {label}", duration(seconds), memory, peer]
    for stem, label in zip(stems[::2], labels[::2], strict=True):
        seconds, memory, coef = measure("path", stem, small)
        theirs, _, other = measure("adelie", stem, small, peer_python())
        peer = f"adelie: {duration(theirs)}, to {np.count_nonzero(other):,} terms"
        name = f"Lasso path, {label}, to {np.count_nonzero(coef):,} terms"
        yield [name, duration(seconds), memory, peer]
    seconds, memory, coef = measure("deep", large, small)
    name = f"Lasso path, {labels[2]}, default grid, to {np.count_nonzero(coef):,} terms"
    yield [name, duration(seconds), memory, "-"]


def main():
    with tempfile.TemporaryDirectory() as folder:
        print_table(["Job", "penvar", "Memory", "Peer"], rows(folder))


if __name__ == "__main__":
    if sys.argv[1:]:
        run_job(*sys.argv[1:])
    else:
        print(machine(), end="\n\n")
        main()
