#!/usr/bin/env python3
"""Central differences in 1D and 2D, with the standard library alone.

usage: solver.py CASE.toml CELLS OUT.csv
"""
import itertools
import math
import sys
import tomllib
from typing import Any, Callable, Sequence

Function = Callable[[Sequence[float]], float]
SIDES = [("left", "right"), ("bottom", "top")]


def function(text: str) -> Function:
    code = eval(f"lambda x, y=0.0: {text}", dict(vars(math)))
    return lambda point: code(*point)


def solve_banded(rows: list[list[float]], load: list[float], band: int) -> list[float]:
    """Gaussian elimination. Entry (i, j) is rows[i][band + j - i]."""
    size = len(load)
    for i, pivot in enumerate(rows):
        for below in range(1, min(band, size - 1 - i) + 1):
            row, start = rows[i + below], band - below
            if factor := row[start] / pivot[band]:
                row[start : start + band + 1] = [a - factor * b for a, b in zip(row[start:], pivot[band:])]
                load[i + below] -= factor * load[i]
    u = [0.0] * size
    for i in reversed(range(size)):
        u[i] = (load[i] - sum(a * b for a, b in zip(rows[i][band + 1 :], u[i + 1 : i + band + 1]))) / rows[i][band]
    return u


def solve(case: dict[str, Any], n: int) -> list[list[float]]:
    box = list(case["domain"].values())
    k, s, f = (function(case["equation"][key]) for key in ("diffusion", "reaction", "source"))
    a = [function(text) for text in case["equation"]["velocity"]]
    sides = {name: {key: function(text) for key, text in rule.items()} for name, rule in case["boundary"].items()}
    band = (n + 1) ** (len(box) - 1)
    points, rows, load = [], [], []
    for index in itertools.product(range(n + 1), repeat=len(box)):
        point = [low + (high - low) * i / n for i, (low, high) in zip(index, box)]
        walls = {axis: sides[SIDES[axis][i // n]] for axis, i in enumerate(index) if i in (0, n)}
        given = [rule["dirichlet"] for rule in walls.values() if "dirichlet" in rule]
        row = [0.0] * (2 * band + 1)
        row[band], right = (1.0, given[0](point)) if given else (s(point), f(point))
        for axis, (low, high) in enumerate([] if given else box):
            h, stride = (high - low) / n, band if axis == 0 else 1
            for step in (-1, 1):
                if 0 <= index[axis] + step <= n:
                    face = [c + step * h / 2 * (j == axis) for j, c in enumerate(point)]
                    weight = -2 * k(face) / h**2 if axis in walls else -k(face) / h**2 + step * a[axis](point) / (2 * h)
                    row[band + step * stride] += weight
                    row[band] -= weight
                else:
                    # Half a cell, whose wall flux is k du/dn = g - alpha u.
                    rule, weight = walls[axis], 2 / h - step * a[axis](point) / k(point)
                    alpha = rule["alpha"](point) if "robin" in rule else 0.0
                    row[band] += weight * alpha
                    right += weight * rule.get("robin", rule.get("neumann"))(point)
        points.append(point)
        rows.append(row)
        load.append(right)
    return [[*point, u] for point, u in zip(points, solve_banded(rows, load, band))]


if __name__ == "__main__":
    with open(sys.argv[1], "rb") as file:
        field = solve(tomllib.load(file), int(sys.argv[2]))
    with open(sys.argv[3], "w") as out:
        print(*"xy"[: len(field[0]) - 1], "u", sep=",", file=out)
        for line in field:
            print(*line, sep=",", file=out)
