#!/usr/bin/env python3
"""Time cdrverify against FEniCS and FreeFEM as whole processes, and check that the answers agree. Prints Markdown.

usage: benchmark.py CDRVERIFY [peers | growth]

CDRVERIFY is the published executable. `peers` needs Debian's python3-dolfin, libopenblas0-pthread and freefem++.
"""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

PEERS = Path(__file__).resolve().parent / "peers"
AGREEMENT = 1e-6
REPEATS = 2

# Where these are set, OpenBLAS runs a slow kernel, which would flatter us.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}


@dataclass(frozen=True)
class Problem:
    degree: int
    cells: int
    diffusion: float
    flow: str = "uniform"
    fenics_solvers: tuple[str, ...] = ("umfpack",)
    freefem: bool = False

    def __str__(self) -> str:
        return f"P{self.degree}, {self.cells} cells, k = {self.diffusion:g}" + (", rotating" if self.flow == "rotating" else "")

    def case(self) -> str:
        equation = {
            "uniform": f"diffusion = {self.diffusion}\nvelocity = [1, 0]",
            "rotating": f'diffusion = "{self.diffusion} * (1 + x*y)"\nvelocity = ["0.5 - y", "x - 0.5"]\nreaction = "1 + x"',
        }[self.flow]
        return f"[domain]\nx = [0, 1]\ny = [0, 1]\n[equation]\n{equation}\nsource = 1\n[boundary]\nall = {{ dirichlet = 0 }}\n"


PROBLEMS = [
    Problem(3, 20, 1e-5),
    Problem(2, 20, 1e-5, freefem=True),
    Problem(1, 1000, 1e-5, fenics_solvers=("ilu",), freefem=True),
    Problem(1, 1000, 1, fenics_solvers=("amg",)),
    Problem(3, 333, 1e-5),
    Problem(1, 1000, 1e-5, "rotating", ("ilu", "umfpack")),
]


@dataclass(frozen=True)
class Run:
    seconds: float
    gigabytes: float
    output: str
    messages: str


def run(command: list[str]) -> Run | None:
    """None if the program fails, as an iterative peer may."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=messages, env=ENVIRONMENT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = status
        output.seek(0)
        messages.seek(0)
        return Run(seconds, usage.ru_maxrss * 1024 / 1e9, output.read(), messages.read()) if status == 0 else None


def best(command: list[str], repeats: int = REPEATS) -> Run | None:
    return min(filter(None, (run(command) for _ in range(repeats))), key=lambda result: result.seconds, default=None)


def ours(tool: str, problem: Problem, repeats: int = REPEATS) -> tuple[Run, dict]:
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "case.toml")
        case.write_text(problem.case())
        options = ["--scheme", f"fem-asgs-p{problem.degree}", "--cells", str(problem.cells), "--json", "--timings"]
        result = best([tool, "solve", str(case), *options], repeats)
    if result is None:
        sys.exit(f"cdrverify failed on {problem}")
    return result, json.loads(result.output)


def require_agreement(problem: Problem, peer: str, theirs: float, mine: float) -> None:
    if not abs(theirs - mine) <= AGREEMENT * abs(mine):
        sys.exit(f"{problem}: the maximum is {mine} here and {theirs} in {peer}")


def fenics(problem: Problem, solver: str) -> Run | None:
    def command(cells: int) -> list[str]:
        return ["/usr/bin/python3", str(PEERS / "fenics_asgs.py"), str(problem.degree), str(cells), str(problem.diffusion), solver, problem.flow]

    run(command(4))  # compiles the form, which is not timed
    return best(command(problem.cells), REPEATS if problem.cells < 100 else 1)


def compare(tool: str) -> None:
    print("| Problem | CdrVerify | Assembly, solve | Method | FEniCS | Ratio | FreeFEM | Ratio |\n|---|---|---|---|---|---|---|---|")
    for problem in PROBLEMS:
        mine, answer = ours(tool, problem)
        peers = [(result, solver) for solver in problem.fenics_solvers if (result := fenics(problem, solver))]
        peer, solver = min(peers, key=lambda entry: entry[0].seconds)
        require_agreement(problem, "FEniCS", json.loads(peer.output.splitlines()[-1])["max"], answer["max"])
        second = " |"
        if problem.freefem and shutil.which("FreeFem++-nw"):
            arguments = [str(PEERS / "freefem_asgs.edp"), str(problem.degree), str(problem.cells), str(problem.diffusion)]
            if result := best(["FreeFem++-nw", "-v", "0", *arguments], REPEATS if problem.cells < 100 else 1):
                require_agreement(problem, "FreeFEM", float(result.output.split()[-1]), answer["max"])
                second = f"{result.seconds:.2f} s | {result.seconds / mine.seconds:.1f}"
        print(
            f"| {problem} | {mine.seconds:.2f} s, {mine.gigabytes:.2f} GB | {split(answer)} | {answer['solver']} "
            f"| {peer.seconds:.2f} s, {peer.gigabytes:.2f} GB ({solver}) | {peer.seconds / mine.seconds:.1f} | {second} |",
            flush=True,
        )


def split(answer: dict) -> str:
    return f"{answer['seconds']['assembly']:.2f} s, {answer['seconds']['solve']:.2f} s"


def growth(tool: str) -> None:
    print("| Unknowns | k | Whole process | Assembly, solve | Method |\n|---|---|---|---|---|")
    for diffusion in (1e-5, 1):
        for cells in (100, 316, 1000, 2000):
            mine, answer = ours(tool, Problem(1, cells, diffusion), 1)
            whole = f"{mine.seconds:.2f} s, {mine.gigabytes:.2f} GB"
            print(f"| {answer['nodes']:,} | {diffusion:g} | {whole} | {split(answer)} | {answer['solver']} |", flush=True)


if __name__ == "__main__":
    match sys.argv[1:]:
        case [tool] | [tool, "peers"]:
            compare(tool)
        case [tool, "growth"]:
            growth(tool)
        case _:
            sys.exit(__doc__)
