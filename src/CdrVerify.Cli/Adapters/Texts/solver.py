# An adapter between CdrVerify and a solver of du/dt - (k u')' + a u' + s u = f. It needs Python 3.11. To check it:
#   @COMMAND@
# For a steady solver, write 0 in place of {steps}. For 2D, see the end of this file.
import math
import sys
import tomllib
from dataclasses import dataclass
from typing import Callable

Function = Callable[..., float]  # of x, and of y, z and t by name


@dataclass
class Side:
    kind: str  # "dirichlet": u = g. "neumann" or "robin": k du/dn + alpha u = g, with n the outward normal.
    g: Function
    alpha: Function


@dataclass
class Case:
    domain: dict[str, list[float]]  # the two ends of each axis
    diffusion: Function
    velocity: list[Function]
    reaction: Function
    source: Function
    sides: dict[str, Side]  # left and right; in 2D also bottom and top
    initial: Function
    end: float


# ---- YOUR SOLVER GOES HERE, in place of these central differences with BDF2 ----


def solve(case: Case, cells: int, steps: int) -> tuple[list[float], list[float]]:
    """The points, and u there at the final time. A steady case has no steps."""
    low, high = case.domain["x"]
    nodes = [low + (high - low) * i / cells for i in range(cells + 1)]
    if steps == 0:
        return nodes, solve_at(case, nodes, 0.0, 0.0, [0.0] * len(nodes))
    dt = case.end / steps
    before = [case.initial(x) for x in nodes]
    u = solve_at(case, nodes, dt, 1 / dt, [now / dt for now in before])  # BDF2 starts with one step of backward Euler
    for step in range(2, steps + 1):
        history = [(2 * now - old / 2) / dt for now, old in zip(u, before)]
        before, u = u, solve_at(case, nodes, step * dt, 1.5 / dt, history)
    return nodes, u


def solve_at(case: Case, nodes: list[float], t: float, weight: float, history: list[float]) -> list[float]:
    """One tridiagonal system, in which du/dt is weight * u - history."""
    last = len(nodes) - 1
    h = (nodes[last] - nodes[0]) / last
    k = [case.diffusion(x + h / 2, t=t) for x in nodes[:last]]
    a = [case.velocity[0](x, t=t) for x in nodes]
    diagonal = [case.reaction(x, t=t) + weight for x in nodes]
    load = [case.source(x, t=t) + past for x, past in zip(nodes, history)]
    lower, upper = [0.0] * len(nodes), [0.0] * len(nodes)
    for i in range(1, last):
        lower[i] = -k[i - 1] / h**2 - a[i] / (2 * h)
        upper[i] = -k[i] / h**2 + a[i] / (2 * h)
        diagonal[i] += (k[i - 1] + k[i]) / h**2
    for side, i, normal, k_face, inward in (case.sides["left"], 0, -1, k[0], upper), (case.sides["right"], last, 1, k[-1], lower):
        if side.kind == "dirichlet":
            diagonal[i], load[i] = 1.0, side.g(nodes[i], t=t)
        else:
            # Half a cell, whose wall flux is k du/dn = g - alpha u.
            wall = 2 / h - normal * a[i] / case.diffusion(nodes[i], t=t)
            inward[i] = -2 * k_face / h**2
            diagonal[i] += wall * side.alpha(nodes[i], t=t) - inward[i]
            load[i] += wall * side.g(nodes[i], t=t)
    for i in range(1, last + 1):
        factor = lower[i] / diagonal[i - 1]
        diagonal[i] -= factor * upper[i - 1]
        load[i] -= factor * load[i - 1]
    u = [load[last] / diagonal[last]]
    for i in reversed(range(last)):
        u.append((load[i] - upper[i] * u[-1]) / diagonal[i])
    return u[::-1]


# ---- END OF YOUR SOLVER ----


def function(formula: str) -> Function:
    return eval(f"lambda x, y=0.0, z=0.0, t=0.0: {formula}", dict(vars(math)))


def read_side(rule: dict[str, str]) -> Side:
    kind = next(key for key in rule if key != "alpha")
    return Side(kind, function(rule[kind]), function(rule.get("alpha", "0.0")))


def read_case(path: str) -> Case:
    with open(path, "rb") as file:
        tables = tomllib.load(file)
    equation, time = tables["equation"], tables.get("time", {"initial": "0.0", "end": 0.0})
    return Case(
        domain=tables["domain"],
        diffusion=function(equation["diffusion"]),
        velocity=[function(component) for component in equation["velocity"]],
        reaction=function(equation["reaction"]),
        source=function(equation["source"]),
        sides={name: read_side(rule) for name, rule in tables["boundary"].items()},
        initial=function(time["initial"]),
        end=time["end"],
    )


if __name__ == "__main__":
    case_path, cell_count, step_count, out_path = sys.argv[1:]
    columns = solve(read_case(case_path), int(cell_count), int(step_count))
    with open(out_path, "w") as out:
        print("x,u", file=out)  # In 2D: return three columns, write "x,y,u", and check with --dimensions 2.
        for row in zip(*columns):
            print(*row, sep=",", file=out)
