"""Times `cdrverify compare` on two shuffled CSV fields at three sizes, and reports its peak memory.

Usage: python3 tools/compare_benchmark.py CDRVERIFY     (the published executable)
"""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIDES = (500, 707, 1000)
REPEATS = 3


def write_field(path: Path, side: int, digits: int, shuffled: bool) -> None:
    """Rows are written one by one: a child's peak memory starts from that of its parent."""
    lines = [f"{i / (side - 1):.{digits}g}" for i in range(side)]
    count = side * side
    step = next(n for n in iter(lambda: random.randrange(count), -1) if math.gcd(n, count) == 1) if shuffled else 1
    with path.open("w") as file:
        file.write("x,y,u\n")
        for row in range(count):
            j, i = divmod(row * step % count, side)
            file.write(f"{lines[i]},{lines[j]},{math.sin(3 * i / side + j / side)!r}\n")


def measure(command: list[str], rows: int) -> tuple[float, float, float]:
    """Wall-clock seconds, CPU seconds and peak megabytes."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        result = json.load(process.stdout)
        usage = os.wait4(process.pid, 0)[2]
    if (result["verdict"], result["points"]) != ("pass", rows):
        sys.exit(f"Wrong result: {result}")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(tool: list[str]) -> None:
    random.seed(1)
    print("| Rows in each file | Digits of B's coordinates | Time, s | CPU, s | Memory, MB |\n|---:|---:|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        a, b = Path(folder, "a.csv"), Path(folder, "b.csv")
        for side in SIDES:
            write_field(a, side, 17, shuffled=False)
            for digits in (17, 6):
                write_field(b, side, digits, shuffled=True)
                wall, cpu, memory = min(measure([*tool, "compare", str(a), str(b), "--json"], side * side) for _ in range(REPEATS))
                print(f"| {side * side:,} | {digits} | {wall:.2f} | {cpu:.2f} | {memory:.0f} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or ["cdrverify"])
