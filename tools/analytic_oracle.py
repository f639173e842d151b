#!/usr/bin/env python3
"""Print references/analytic/line.csv: -k u'' + a u' + s u = f on [0, 1], from the textbook formula in 200 digits.

Needs mpmath.
"""
from itertools import product

import mpmath as mp

mp.mp.dps = 200
SOURCE, LEFT, RIGHT = 0.75, 0.5, -1.25


def solution(k: mp.mpf, a: mp.mpf, s: mp.mpf, x: mp.mpf) -> mp.mpf:
    # A nudge far below double precision avoids the separate formulas for s = 0 and for a double root.
    s += mp.mpf(10) ** -60
    root = mp.sqrt(mp.mpc(a * a + 4 * k * s))
    p, q = mp.exp((a + root) / (2 * k)), mp.exp((a - root) / (2 * k))
    left, right = LEFT - SOURCE / s, RIGHT - SOURCE / s
    rising, falling = mp.exp(x * (a + root) / (2 * k)), mp.exp(x * (a - root) / (2 * k))
    return mp.re(SOURCE / s + ((right - left * q) * rising + (left * p - right) * falling) / (p - q))


print("k,a,s,f,left,right,x,u")
for k, a, s, x in product([1e-10, 0.01, 0.25, 1e6], [-3.0, 0.0, 1e-9, 1.0], [-1.0, 0.0, 1e-9, 50.0], [0.375, 1 - 2**-30]):
    if not (k == 1e-10 and abs(a) < 1 and s < 0):  # 1e5 radians of phase: ill-conditioned in double precision
        print(k, a, s, SOURCE, LEFT, RIGHT, x, mp.nstr(solution(*map(mp.mpf, (k, a, s, x))), 17), sep=",")
