#!/usr/bin/python3
"""Solve a steady case file with FEniCS, under the scheme definitions of docs/schemes.md.

usage: fenics_oracle.py CASE.toml SCHEME CELLS OUT.csv
       fenics_oracle.py --all FOLDER     (every field of references/fenics, written to FOLDER)

Needs Debian's python3-dolfin. It evaluates the case as Python, so give it only cases that you trust.
"""
import math
import sys
import tomllib
from pathlib import Path
from types import ModuleType
from typing import Any, Sequence

import dolfin as df
import numpy as np
import ufl

df.set_log_level(df.LogLevel.ERROR)
df.parameters["form_compiler"]["quadrature_degree"] = 10
df.parameters["allow_extrapolation"] = True
SIDES = {"left": (0, 0), "right": (0, 1), "bottom": (1, 0), "top": (1, 1), "back": (2, 0), "front": (2, 1)}
FUNCTIONS = ["sin", "cos", "tan", "sinh", "cosh", "tanh", "atan", "exp", "sqrt", "erf"]


def evaluate(text: str | float, library: ModuleType, point: Sequence[Any], parameters: dict[str, float]) -> Any:
    names = {name: getattr(library, name) for name in FUNCTIONS}
    names |= {"log": ufl.ln if library is ufl else math.log, "abs": abs}
    names |= {"pi": math.pi, **parameters, **dict(zip("xyz", point))}
    return eval(str(text).replace("^", "**"), {"__builtins__": {}}, names)


def make_mesh(box: list[list[float]], cells: int) -> df.Mesh:
    if len(box) == 1:
        return df.IntervalMesh(cells, *box[0])
    low, high = (df.Point(*[float(b[i]) for b in box]) for i in (0, 1))
    return df.RectangleMesh(low, high, cells, cells, "right") if len(box) == 2 else df.BoxMesh(low, high, cells, cells, cells)


def element_tau(method: str, p: int, vertices: np.ndarray, k: float, a: np.ndarray, s: float) -> float:
    edges = vertices[1:] - vertices[0]
    speed = np.linalg.norm(a)
    if method.startswith("asgs"):
        h = abs(np.linalg.det(edges)) ** (1 / len(a))
        return 1 / (4 * k * p**4 / h**2 + 2 * speed * p / h + (abs(s) if method == "asgs-codina" else 0))
    if speed == 0:
        return 0.0
    slopes = a @ np.linalg.inv(edges)
    h = 2 * speed / (np.abs(slopes).sum() + abs(slopes.sum())) / p
    peclet = speed * h / (2 * k)
    return h / (2 * speed) * (peclet / 3 if peclet < 1e-4 else 1 / math.tanh(peclet) - 1 / peclet)


def solve(case: dict[str, Any], scheme: str, cells: int) -> tuple[np.ndarray, np.ndarray, list[float] | None]:
    method, p = scheme.removeprefix("fem-").rsplit("-p", 1)
    p = int(p)
    box = [case["domain"][axis] for axis in "xyz" if axis in case["domain"]]
    equation, parameters = case["equation"], case.get("parameters", {})
    mesh = make_mesh(box, cells)
    x, normal = df.SpatialCoordinate(mesh), df.FacetNormal(mesh)

    def field(text: str | float) -> Any:
        value = evaluate(text, ufl, [x[i] for i in range(len(box))], parameters)
        return df.Constant(value, cell=mesh.ufl_cell()) if isinstance(value, (int, float)) else value

    def number(text: str | float, point: Sequence[float]) -> float:
        return evaluate(text, math, point, parameters)

    velocity = equation.get("velocity", [0] * len(box))
    k, s = field(equation["diffusion"]), field(equation.get("reaction", 0))
    a = ufl.as_vector([field(c) for c in velocity])
    diffuse = lambda w: ufl.div(k * ufl.grad(w))
    convect = lambda w: ufl.dot(a, ufl.grad(w))
    operator = lambda w: -diffuse(w) + convect(w) + s * w
    exact = field(equation["exact"]) if "exact" in equation else None
    f = field(equation.get("source", 0)) if exact is None or "source" in equation else operator(exact)

    space = df.FunctionSpace(mesh, "P", p)
    u, v = df.TrialFunction(space), df.TestFunction(space)
    form = (k * ufl.dot(ufl.grad(u), ufl.grad(v)) + (convect(u) + s * u - f) * v) * df.dx
    if method != "galerkin":
        constants = df.FunctionSpace(mesh, "DG", 0)
        tau, values = df.Function(constants), np.zeros(mesh.num_cells())
        for index, corners in enumerate(mesh.coordinates()[mesh.cells()]):
            c = corners.mean(axis=0)
            values[constants.dofmap().cell_dofs(index)[0]] = element_tau(
                method, p, corners, number(equation["diffusion"], c),
                np.array([number(t, c) for t in velocity], float), number(equation.get("reaction", 0), c))
        tau.vector()[:] = values
        weight = {"supg": convect(v), "gls": operator(v)}.get(method, diffuse(v) + convect(v) - s * v)
        form += tau * weight * (operator(u) - f) * df.dx

    points = space.tabulate_dof_coordinates().reshape(-1, len(box))
    marks, fixed = df.MeshFunction("size_t", mesh, len(box) - 1, 0), {}
    ds = df.Measure("ds", domain=mesh, subdomain_data=marks)
    boundary = case.get("boundary", {})
    for mark, (name, (axis, end)) in enumerate(list(SIDES.items())[: 2 * len(box)], 1):
        rule = boundary.get(name, boundary.get("all", {"dirichlet": "exact"}))
        df.CompiledSubDomain("on_boundary && near(x[int(i)], c, 1e-12)", i=axis, c=box[axis][end]).mark(marks, mark)
        if "dirichlet" in rule:
            text = equation["exact"] if rule["dirichlet"] == "exact" else rule["dirichlet"]
            for dof in np.flatnonzero(np.abs(points[:, axis] - box[axis][end]) < 1e-12):
                fixed.setdefault(dof, number(text, points[dof]))
        else:
            alpha, text = field(rule.get("alpha", 0)), rule.get("neumann", rule.get("robin"))
            g = k * ufl.dot(ufl.grad(exact), normal) + alpha * exact if text == "exact" else field(text)
            form += (alpha * u - g) * v * ds(mark)

    matrix, load = df.assemble(ufl.lhs(form)), df.assemble(ufl.rhs(form))
    matrix.ident(np.array(list(fixed), dtype=np.intc))
    right = load.get_local()
    right[list(fixed)] = list(fixed.values())
    load.set_local(right)
    solution = df.Function(space)
    df.solve(matrix, solution.vector(), load, "umfpack")
    errors = None
    if exact is not None:
        e = solution - exact
        errors = [math.sqrt(df.assemble(w * df.dx)) for w in (e**2, ufl.dot(ufl.grad(e), ufl.grad(e)))]
    return points, solution.vector().get_local(), errors


def write(path: str | Path, points: np.ndarray, values: np.ndarray) -> None:
    rows = sorted(zip(np.round(points, 13).tolist(), values.tolist()))
    lines = [",".join([*"xyz"[: points.shape[1]], "u"])] + [",".join(f"{c + 0.0:.13g}" for c in [*p, u]) for p, u in rows]
    Path(path).write_text("\n".join(lines) + "\n")


def run(case: Path, scheme: str, cells: int, out: Path) -> None:
    nodes, nodal, norms = solve(tomllib.loads(case.read_text(encoding="utf-8")), scheme, cells)
    write(out, nodes, nodal)
    print(f"{out.name}: min {nodal.min():.10g} max {nodal.max():.10g} L2,H1 {norms}")


def regenerate(folder: Path) -> None:
    references = Path(__file__).resolve().parent.parent / "references"
    folder.mkdir(parents=True, exist_ok=True)
    for stored in sorted((references / "fenics").glob("*.csv")):
        case, scheme, cells = stored.stem.split(".")
        run(next(references.glob(f"cases/*/{case}.toml")), scheme, int(cells), folder / stored.name)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["--all", folder]:
            regenerate(Path(folder))
        case [case, scheme, cells, out]:
            run(Path(case), scheme, int(cells), Path(out))
        case _:
            sys.exit(__doc__)
