// Small scripts that only advect, on periodic boxes.
#pragma once
#include "steppers.h"

inline void requireAdvection(const Problem& p) {
    require(p.transient && p.allSides("periodic") && !p.conservative, "a transient, periodic case in advective form");
    require(p.k.zero() && p.s.zero() && p.f.zero(), "pure advection");
}

inline Field laxWendroff(const Problem& p) {
    requireAdvection(p);
    require(p.dimension == 1 && p.constantCoefficients(), "one dimension and a constant velocity");
    const Grid grid(p, Grid::vertices);
    const double courant = p.a[0].value() * p.dt / (faulty("spacing-of-linspace") ? p.length[0] / (p.cells - 1) : p.h[0]);
    Vector u = grid.sample(p.initial, 0);
    for (int step = 0; step < stepCount(p); step++) {
        const Vector old = u;
        for (int i = 0; i < grid.size(); i++) {
            const double west = old[grid.neighbour(i, 0, -1)], east = old[grid.neighbour(i, 0, 1)];
            u[i] = old[i] - courant / 2 * (east - west) + courant * courant / 2 * (east - 2 * old[i] + west);
        }
    }
    return {grid, u};
}

// MUSCL reconstruction with kappa = 1/3 and no limiter, under the three-stage SSP Runge-Kutta method.
inline Field muscl(const Problem& p) {
    requireAdvection(p);
    const Grid grid(p, Grid::centres);
    const auto euler = [&](double t, const Vector& u) {
        Vector next = u;
        for (int axis = 0; axis < p.dimension; axis++)
            for (int i = 0; i < grid.size(); i++) {
                const double a = p.a[axis](grid.points[i], t);
                const int wind = (faulty("wind-from-x") ? p.a[0](grid.points[i], t) : a) < 0 ? -1 : 1;
                const auto at = [&](int offset) { return u[grid.neighbour(i, axis, wind * offset)]; };
                const auto face = [&](int cell) { return at(cell) + (at(cell) - at(cell - 1)) / 6 + (at(cell + 1) - at(cell)) / 3; };
                const double speed = faulty("wind-from-x") ? std::abs(a) : a * wind;
                next[i] -= p.dt * speed * (face(0) - face(-1)) / p.h[axis];
            }
        return next;
    };
    Vector u = grid.sample(p.initial, 0);
    for (int step = 0; step < stepCount(p); step++) {
        const double t = step * p.dt, reach = faulty("stages-at-old-time") ? 0 : p.dt;
        const Vector second = combine(0.75, u, 0.25, euler(t + reach, euler(t, u)));
        u = combine(1.0 / 3, u, 2.0 / 3, euler(t + reach / 2, second));
    }
    return {grid, u};
}

inline double interpolateCubic(const Problem& p, const Grid& grid, const Vector& u, const Point& x, int axis = 0, int node = 0) {
    if (axis == p.dimension) return u[node];
    const double place = (x[axis] - p.low[axis]) / p.h[axis], cell = std::floor(place), r = place - cell;
    const double weights[4] = {-r * (r - 1) * (r - 2) / 6, (r * r - 1) * (r - 2) / 2, -r * (r + 1) * (r - 2) / 2, r * (r * r - 1) / 6};
    double sum = 0;
    for (int j = 0; j < 4; j++) sum += weights[j] * interpolateCubic(p, grid, u, x, axis + 1, grid.neighbour(node, axis, int(cell) + j - 1));
    return sum;
}

// Paths are traced back by the midpoint rule.
inline Field semiLagrangian(const Problem& p) {
    requireAdvection(p);
    const Grid grid(p, Grid::vertices);
    Vector u = grid.sample(p.initial, 0);
    for (int step = 0; step < stepCount(p); step++) {
        const double t = (step + 0.5) * p.dt;
        const Vector old = u;
        for (int i = 0; i < grid.size(); i++) {
            Point middle = grid.points[i], foot = middle;
            for (int axis = 0; axis < p.dimension; axis++) middle[axis] -= p.dt / 2 * p.a[axis](grid.points[i], t);
            for (int axis = 0; axis < p.dimension; axis++) foot[axis] -= p.dt * p.a[axis](middle, t);
            u[i] = interpolateCubic(p, grid, old, foot);
        }
    }
    return {grid, u};
}
