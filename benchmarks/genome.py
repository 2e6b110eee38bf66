"""Time screening: against its dense definition, at the size of a genome, and as n and p grow."""

import tempfile
from functools import partial
from pathlib import Path

from timing import best_time, duration, machine, peak_memory, print_table  # isort: skip

import numpy as np

import penvar as pv


def dense_ccis(X, y, u, h):
    K = np.maximum(1 - ((u[:, None] - u) / h) ** 2, 0)
    K /= K.sum(axis=1, keepdims=True)
    mean, level = K @ X, (K @ y)[:, None]
    covariance = K @ (X * y[:, None]) - mean * level
    return np.mean(
        covariance**2 / ((K @ X**2 - mean**2) * ((K @ y**2)[:, None] - level**2)), axis=0
    )


def write_genome(folder, people, snps, rng):
    """Random bytes are genotypes too; one call in sixteen is left missing."""
    path, size = Path(folder) / f"{people}x{snps}.bed", snps * -(-people // 4)
    calls, other = (np.frombuffer(rng.bytes(size), np.uint8) for _ in range(2))
    path.write_bytes(
        b"\x6c\x1b\x01" + (calls | (calls & (other | other >> 1) & 0x55) << 1).tobytes()
    )
    path.with_suffix(".fam").write_text("".join(f"0 p{i} 0 0 0 0\n" for i in range(people)))
    path.with_suffix(".bim").write_text(
        "".join(f"{1 + 22 * j // snps} rs{j} 0 {j} A G\n" for j in range(snps))
    )
    return path


def rows(rng):
    X, u, y = rng.standard_normal((1000, 20_000)), rng.random(1000), rng.standard_normal(1000)
    job = partial(pv.screen, X, y, "ccis", u)
    ours, result = best_time(job)
    dense, scores = best_time(partial(dense_ccis, X, y, u, result.bandwidth))
    peer = f"dense products: {duration(dense)}, differing by {np.abs(scores - result.scores).max():.0e}"
    yield ["CCIS, 1,000 × 20,000", duration(ours), peak_memory(job), peer]
    with tempfile.TemporaryDirectory() as folder:
        for people, snps in ((977, 349_985), (977, 35_000), (9770, 35_000)):
            path, u, y = (
                write_genome(folder, people, snps, rng),
                rng.random(people),
                rng.standard_normal(people),
            )

            def job(path=path, u=u, y=y):
                return pv.screen(pv.Genotypes(path, "both"), y, "ccis", u)

            name = f"CCIS from a .bed file, {people:,} people × {snps:,} SNPs, both codings"
            yield [name, duration(best_time(job)[0]), peak_memory(job), "-"]


def main():
    print_table(["Job", "penvar", "Memory", "Peer"], rows(np.random.default_rng(0)))


if __name__ == "__main__":
    print(machine(), end="\n\n")
    main()
