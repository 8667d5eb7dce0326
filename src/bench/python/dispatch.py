"""Solves problems with stock on HiGHS, as the outside baseline of the flow solver.

Reads a JSON list of problems, shaped as for `credence solve`, from standard input. Each also has the best transport
`price`, so HiGHS solves one LP and is spared the search. Prints the processor seconds that the solver call took and the
objective, one problem a line.
"""

import json
import sys
import time

import numpy as np
from scipy import sparse
from scipy.optimize import linprog


def moving_costs(problem, places):
    """From each place to each, with infinity where there is no way."""
    lat, lon = (np.radians([place[key] for place in places]) for key in ("lat", "lon"))
    points = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    km = 2 * 6371 * np.arcsin(np.linalg.norm(points[:, None] - points[None], axis=2) / 2)
    costs = problem["moving"]["perUnit"] + problem["moving"]["perKm"] * km
    np.fill_diagonal(costs, 0)
    position = {place["name"]: index for index, place in enumerate(places)}
    for route in problem["routes"]:
        costs[position[route["from"]], position[route["to"]]] = route.get("cost", np.inf)
    return costs


def gain(problem, cost, room):
    """The most that the adversary earns by moving a sample towards a miss."""
    price = problem["price"]
    if problem["order"] == 1:
        return np.where(cost > price, room, 0) * (cost - price)
    move = np.minimum(room, cost / (2 * price))
    return cost * move - price * move**2


def at_price(problem):
    """Columns: each region's amount, each sample's worst loss, then a flow for each open route."""
    regions = problem["regions"]
    places = regions + problem["depots"]
    samples = np.concatenate([region["samples"] for region in regions])
    size = len(regions[0]["samples"])
    unmet, surplus, cap = (
        np.repeat([region.get(key, np.inf) for region in regions], size)
        for key in ("unmetCost", "surplusCost", "maxDemand")
    )
    stock = np.array([place["onHand"] for place in places])
    costs = moving_costs(problem, places)
    start, end = np.nonzero(np.isfinite(costs) & (stock > 0)[:, None])

    def incidence(place):
        return sparse.csr_matrix((np.ones(len(place)), (place, np.arange(len(place)))), (len(places), len(place)))

    owner = sparse.kron(sparse.eye(len(regions)), np.ones((size, 1)))
    worst = -sparse.eye(len(samples))
    rows = sparse.bmat(
        [
            [-sparse.diags(unmet) @ owner, worst, None],
            [sparse.diags(surplus) @ owner, worst, None],
            [None, None, incidence(start)],
            [-sparse.eye(len(regions)), None, incidence(end)[: len(regions)]],
        ],
        format="csr",
    )
    short = -unmet * samples - gain(problem, unmet, cap - samples)
    over = surplus * samples - gain(problem, surplus, samples)
    return dict(
        c=np.concatenate([np.zeros(len(regions)), np.full(len(samples), 1 / size), costs[start, end]]),
        A_ub=rows[: 2 * len(samples)],
        b_ub=np.concatenate([short, over]),
        A_eq=rows[2 * len(samples) :],
        b_eq=np.concatenate([stock, np.zeros(len(regions))]),
        bounds=[(region.get("atLeast", 0), None) for region in regions]
        + [(None, None)] * len(samples)
        + [(0, None)] * len(start),
    )


for problem in json.load(sys.stdin):
    model = at_price(problem)
    before = time.process_time()
    answer = linprog(**model, method="highs")
    seconds = time.process_time() - before
    if not answer.success:
        sys.exit(answer.message)
    print(seconds, answer.fun + problem["price"] * problem["radius"] ** problem["order"])
