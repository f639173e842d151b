"""Meshes and solves the filled-in case that this file lies in, and writes x,y,u at the cell centres.

usage: run.py OUT.csv
"""
import ast
import os
import re
import subprocess
import sys
from pathlib import Path

CASE = Path(__file__).resolve().parent
X_MIN, X_MAX, CELLS_X = {x_min}, {x_max}, {cells_x}
Y_MIN, Y_MAX, CELLS_Y = {y_min}, {y_max}, {cells_y}


class ToOpenFoam(ast.NodeTransformer):
    """The case's formulas are Python's. OpenFOAM has other names, and no operator for a power."""

    NAMES = {"x": "pos().x()", "y": "pos().y()", "t": "time()", "pi": "pi()", "fabs": "mag"}

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return ast.Name(self.NAMES.get(node.id, node.id))

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        return ast.Call(ast.Name("pow"), [node.left, node.right], []) if isinstance(node.op, ast.Pow) else node


def translate_formulas(file: Path) -> None:
    """Rewrites each formula that stands between < and >."""
    file.write_text(re.sub("<(.*?)>", lambda formula: ast.unparse(ToOpenFoam().visit(ast.parse(formula[1]))), file.read_text()))


def final_values() -> list[str]:
    final = max(CASE.glob("[0-9]*"), key=lambda folder: float(folder.name))
    values = re.search(r"internalField\s+nonuniform[^(]*\(([^)]*)\)", (final / "T").read_text())
    if final.name == "0" or values is None:
        sys.exit("scalarTransportFoam wrote no list of values for T.")
    return values[1].split()


if __name__ == "__main__":
    for name in "0/T", "0/U", "system/setExprFieldsDict":
        translate_formulas(CASE / name)
    os.environ.setdefault("WM_PROJECT_DIR", "/usr/share/openfoam")  # Debian's; OpenFOAM's own bashrc sets it otherwise
    for program in "blockMesh", "setExprFields", "scalarTransportFoam":
        if status := subprocess.run([program, "-case", CASE]).returncode:
            sys.exit(status)
    with open(sys.argv[1], "w") as out:
        print("x,y,u", file=out)
        for cell, value in enumerate(final_values()):
            j, i = divmod(cell, CELLS_X)  # blockMesh numbers the cells along x first
            print(X_MIN + (X_MAX - X_MIN) * (i + 0.5) / CELLS_X, Y_MIN + (Y_MAX - Y_MIN) * (j + 0.5) / CELLS_Y, value, sep=",", file=out)
