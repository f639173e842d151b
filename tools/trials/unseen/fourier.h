// Fourier modes on a periodic box with constant coefficients, stepped by Crank-Nicolson.
#pragma once
#include <complex>

#include "steppers.h"

using Complex = std::complex<double>;
using Modes = std::vector<Complex>;

// The plain sum along each axis, which takes any count of cells. The sign is -1 forward and 1 back.
inline Modes transform(const Problem& p, const Grid& grid, Modes values, int sign) {
    const int n = p.cells;
    Modes roots(n);
    for (int j = 0; j < n; j++) roots[j] = std::polar(sign < 0 ? 1.0 / n : 1.0, sign * 2 * M_PI * j / n);
    for (int axis = 0, stride = 1; axis < p.dimension; axis++, stride *= n) {
        Modes next(values.size());
        for (int i = 0; i < grid.size(); i++) {
            const int mode = grid.indices[i][axis];
            for (int j = 0, root = 0; j < n; j++, root += mode - (root + mode >= n ? n : 0)) next[i] += roots[root] * values[i + (j - mode) * stride];
        }
        values = next;
    }
    return values;
}

inline Field fourier(const Problem& p) {
    require(p.allSides("periodic") && p.constantCoefficients(), "a periodic box and constant coefficients");
    const Grid grid(p, Grid::vertices);
    const auto modesOf = [&](const Term& term, double t) {
        const Vector values = grid.sample(term, t);
        return transform(p, grid, Modes(values.begin(), values.end()), -1);
    };
    Modes symbol(grid.size(), p.s.value());
    for (int i = 0; i < grid.size(); i++)
        for (int axis = 0; axis < p.dimension; axis++) {
            const int mode = grid.indices[i][axis];
            const double wave = 2 * M_PI * (2 * mode > p.cells ? mode - p.cells : mode) / p.length[faulty("lx-for-ly") ? 0 : axis];
            symbol[i] += Complex(p.k.value() * wave * wave, 2 * mode == p.cells ? 0 : p.a[axis].value() * wave);
        }
    Modes source = modesOf(p.f, 0), u = modesOf(p.initial, 0);
    if (!p.transient)
        for (int i = 0; i < grid.size(); i++) u[i] = symbol[i] == 0.0 ? 0.0 : source[i] / symbol[i];
    for (int step = 0; p.transient && step < stepCount(p); step++) {
        const Modes next = p.f.formula.usesTime() ? modesOf(p.f, (step + 1) * p.dt) : source;
        const double inertia = 2 * p.capacity / p.dt;
        for (int i = 0; i < grid.size(); i++) u[i] = ((inertia - symbol[i]) * u[i] + source[i] + next[i]) / (inertia + symbol[i]);
        source = next;
    }
    Field field{grid, {}};
    for (const Complex& value : transform(p, grid, u, 1)) field.u.push_back(value.real());
    return field;
}
