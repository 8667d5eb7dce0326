"""Solves a problem with items and a vehicle on HiGHS, as the outside baseline of the search for whole trips.

`supplies.py PROBLEM.json SECONDS` prints the least cost that HiGHS finds in that time, or Infinity if it finds no plan. Each
region's loss is one column for each stretch between its samples, which HiGHS solves far faster than a row for each sample.
"""

import json
import sys

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
items, regions, vehicle = problem["items"], problem["regions"], problem["vehicle"]
places = regions + problem["depots"]
stock = np.array([[place.get("onHand", {}).get(item["name"], 0) for place in places] for item in items])

lat, lon = (np.radians([place[key] for place in places]) for key in ("lat", "lon"))
points = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
start, end = np.nonzero(stock.any(axis=0)[:, None] & ~np.eye(len(places), dtype=bool))
km = 2 * 6371 * np.arcsin(np.linalg.norm(points[start] - points[end], axis=1) / 2)
leaving, arriving = (sparse.eye(len(places), format="csc")[:, side] for side in (start, end))

# Columns: the trips on each route, each item's flow on each route, then each item's stretches, place by place.
slopes, widths, owners, cost_of_nothing = [], [], [], 0
for number, item in enumerate(items):
    for index, place in enumerate(places):
        demand = item["perNeed"] * np.sort(place.get("samples", []))
        if len(demand):
            cost_of_nothing += item["unmetCost"] * demand.mean()
        slopes.append(np.linspace(-item["unmetCost"], item["surplusCost"], len(demand) + 1) if len(demand) else [0])
        widths.append(np.diff(demand, prepend=0, append=np.inf))
        owners += [number * len(places) + index] * (len(demand) + 1)

each_item = sparse.eye(len(items))
routes = sparse.eye(len(start))
rows = sparse.bmat(
    [
        [-vehicle["capacity"] * routes, sparse.kron([[item["weight"] for item in items]], routes), None],
        [leaving, None, None],
        [None, sparse.kron(each_item, leaving), None],
        [None, sparse.kron(each_item, leaving - arriving), sparse.eye(stock.size, format="csc")[:, owners]],
    ]
)
most = np.concatenate([np.zeros(len(start)), [place.get("trips", np.inf) for place in places], *stock, *stock])
least = np.concatenate([np.full(len(most) - stock.size, -np.inf), *stock])
costs = np.concatenate([vehicle["perTrip"] + vehicle["perKm"] * km, np.zeros(len(items) * len(start)), *slopes])
answer = milp(
    costs,
    constraints=LinearConstraint(rows, least, most),
    integrality=np.arange(len(costs)) < len(start),
    bounds=Bounds(0, np.concatenate([np.full((1 + len(items)) * len(start), np.inf), *widths])),
    options={"time_limit": float(sys.argv[2]), "mip_rel_gap": 1e-5},
)
print("Infinity" if answer.fun is None else answer.fun + cost_of_nothing)
