"""Solves the paper's Theorem 1 on HiGHS, as the benchmarks' outside baseline.

Reads a JSON list of problems, shaped as for `credence solve`, from standard input. Prints the
seconds that the solver call took and the objective, one problem a line.
"""

import json
import sys
import time

import numpy as np
from scipy import sparse
from scipy.optimize import linprog


def theorem_one(problem):
    """Columns: the plan x, the price λ, a bound s for each sample, then γ for each piece and end of the support."""
    regions = problem["regions"]
    samples = np.concatenate([region["samples"] for region in regions])
    size = len(regions[0]["samples"])

    def by_sample(key):
        return np.repeat([np.inf if region[key] is None else region[key] for region in regions], size)

    capped = np.isfinite(by_sample("maxDemand"))
    above = sparse.diags(np.where(capped, by_sample("maxDemand") - samples, 0))
    below = sparse.diags(samples - by_sample("minDemand"))
    owner = sparse.kron(sparse.eye(len(regions)), np.ones((size, 1)))
    eye, price = sparse.eye(len(samples)), -np.ones((len(samples), 1))

    rows = [[sparse.csr_matrix(np.ones((1, len(regions))))] + [None] * 6]
    limits = [[problem["budget"]]]
    for piece, slope in enumerate([by_sample("unmetCost"), -by_sample("surplusCost")]):
        before, after = [None] * (2 * piece), [None] * (2 - 2 * piece)
        rows += [
            [-sparse.diags(slope) @ owner, None, -eye, *before, above, below, *after],
            [None, price, None, *before, eye, -eye, *after],
            [None, price, None, *before, -eye, eye, *after],
        ]
        limits += [-slope * samples, slope, -slope]

    cost = np.concatenate(
        [np.zeros(len(regions)), [problem["radius"]], np.full(len(samples), 1 / size), np.zeros(4 * len(samples))]
    )
    gammas = [(0, None if cap else 0) for cap in capped] + [(0, None)] * len(samples)
    bounds = [(0, None)] * (len(regions) + 1) + [(None, None)] * len(samples) + gammas * 2
    return dict(c=cost, A_ub=sparse.bmat(rows, format="csr"), b_ub=np.concatenate(limits), bounds=bounds)


for model in map(theorem_one, json.load(sys.stdin)):
    start = time.perf_counter()
    answer = linprog(**model, method="highs")
    seconds = time.perf_counter() - start
    if not answer.success:
        sys.exit(answer.message)
    print(seconds, answer.fun)
