"""Prints synthetic.csv: the closed form for a semi-infinite column, plus normal noise."""

import random
from math import erfc, exp, pi, sqrt

V, D, NOISE = 1.3, 0.12, 0.01


def concentration(x: float, t: float) -> float:
    behind, ahead = (x - V * t) / (2 * sqrt(D * t)), (x + V * t) / (2 * sqrt(D * t))
    reflected = (1 + V * x / D + V * V * t / D) * exp(V * x / D) * erfc(ahead)
    return (erfc(behind) - reflected) / 2 + V * sqrt(t / (pi * D)) * exp(-behind * behind)


random.seed(1)
print(f"# Synthetic, not measured: made by synthetic.py with v = {V}, D = {D}.\nx,t,u,uncertainty")
for depth, first in ((5, 2.0), (8, 4.0)):
    for sample in range(24):
        time = first + sample / 5
        print(f"{depth},{time:.1f},{concentration(depth, time) + random.gauss(0, NOISE):.4f},{NOISE}")
