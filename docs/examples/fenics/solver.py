#!/usr/bin/python3
"""Galerkin elements in FEniCS (Debian's python3-dolfin).

usage: solver.py DEGREE CASE.toml CELLS OUT.csv
"""
import math
import sys
import tomllib
from typing import Any

import dolfin as df
import numpy as np

df.set_log_level(df.LogLevel.ERROR)
degree, cells = int(sys.argv[1]), int(sys.argv[3])
with open(sys.argv[2], "rb") as file:
    case = tomllib.load(file)
box, equation = list(case["domain"].values()), case["equation"]
corners = [df.Point(*map(float, corner)) for corner in zip(*box)]
mesh = df.IntervalMesh(cells, *box[0]) if len(box) == 1 else df.RectangleMesh(*corners, cells, cells)
space, data = df.FunctionSpace(mesh, "P", degree), df.FunctionSpace(mesh, "P", degree + 1)
data_points = data.tabulate_dof_coordinates().reshape(-1, len(box)).tolist()


def field(text: str) -> Any:
    """Interpolated, so that every case gives the same form and FEniCS compiles it once."""
    code, result = eval(f"lambda x, y=0.0: {text}", dict(vars(math))), df.Function(data)
    result.vector()[:] = np.array([code(*point) for point in data_points])
    return result


u, v = df.TrialFunction(space), df.TestFunction(space)
k, s, f = (field(equation[key]) for key in ("diffusion", "reaction", "source"))
a = df.as_vector([field(text) for text in equation["velocity"]])
form = (k * df.dot(df.grad(u), df.grad(v)) + (df.dot(a, df.grad(u)) + s * u - f) * v) * df.dx

marks, conditions = df.MeshFunction("size_t", mesh, len(box) - 1, 0), []
for side, name in enumerate(["left", "right", "bottom", "top"][: 2 * len(box)]):
    df.CompiledSubDomain("on_boundary && near(x[int(i)], c, 1e-12)", i=side // 2, c=box[side // 2][side % 2]).mark(marks, side + 1)
    rule = case["boundary"][name]
    alpha, g = field(rule.get("alpha", "0.0")), field(rule.get("robin", rule.get("neumann", "0.0")))
    form += (alpha * u - g) * v * df.ds(side + 1, domain=mesh, subdomain_data=marks)
    if "dirichlet" in rule:
        conditions.insert(0, df.DirichletBC(space, field(rule["dirichlet"]), marks, side + 1))

solution = df.Function(space)
df.solve(df.lhs(form) == df.rhs(form), solution, conditions)
table = np.column_stack([space.tabulate_dof_coordinates().reshape(-1, len(box)), solution.vector().get_local()])
np.savetxt(sys.argv[4], table, delimiter=",", header=",".join([*"xy"[: len(box)], "u"]), comments="")
