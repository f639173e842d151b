// Differences at the vertices, in up to three dimensions: central, upwind or exponentially fitted.
#pragma once
#include "system.h"

class Differences {
public:
    // With an axis, only that axis's terms are assembled, and the first also takes the reaction and the source.
    explicit Differences(const Problem& p, int onlyAxis = -1) : grid(p, Grid::vertices), p(p), onlyAxis(onlyAxis) {
        require(!p.conservative, "the advective form");
    }

    void operator()(System& system, double t) const {
        for (int i = 0; i < grid.size(); i++) {
            const Point& x = grid.points[i];
            if (const Side* side = grid.fixedSide(p, i)) {
                system.fix(i, side->value(x, t));
                continue;
            }
            if (oneSided && closeOneSided(system, i, t)) continue;
            system.mass.add(i, i, 1);
            if (onlyAxis <= 0 || faulty("source-in-each-sweep")) system.load[i] += p.f(x, t);
            if (system.withMatrices() && (onlyAxis <= 0 || faulty("reaction-in-each-sweep"))) system.stiffness.add(i, i, p.s(x, t));
            for (int axis = 0; axis < p.dimension; axis++)
                if (onlyAxis < 0 || axis == onlyAxis) addAxis(system, i, axis, t);
        }
    }

    Grid grid;

private:
    const Problem& p;
    int onlyAxis;
    bool oneSided = uses("one-sided"), upwind = uses("upwind"), fitted = uses("fitted");

    double spacing(int axis) const { return p.h[faulty("hx-for-hy") && axis == 1 ? 0 : faulty("hy-for-hz") && axis == 2 ? 1 : axis]; }

    // Upwinding and fitting are central differences with more diffusion.
    double addedDiffusion(double a, double k, double h) const {
        const double full = (faulty("always-backward") ? a : std::abs(a)) * h / 2;
        if (!fitted || full == 0) return upwind ? full : 0;
        const double peclet = full / k;
        if (faulty("fitting-overflows")) return full * std::cosh(peclet) / std::sinh(peclet) - k;
        return full * (std::abs(peclet) < 1e-4 ? peclet / 3 : 1 / std::tanh(peclet) - 1 / peclet);
    }

    double faceDiffusion(const Point& x, int axis, int step, double t) const {
        if (faulty("k-outside-divergence")) return p.k(x, t);
        if (faulty("k-from-lower-node")) return p.k(moved(x, axis, std::min(step, 0) * p.h[axis]), t);
        return p.k(moved(x, axis, step * p.h[axis] / 2), t);
    }

    void addAxis(System& system, int i, int axis, double t) const {
        const bool atWall = grid.wall(p, i, axis, -1) || grid.wall(p, i, axis, 1);
        if (!atWall && !system.withMatrices()) return;
        const Point& x = grid.points[i];
        const double h = spacing(axis), a = p.a[axis](x, t), k = p.k(x, t), added = addedDiffusion(a, k, h);
        for (int step : {-1, 1}) {
            if (const Side* side = grid.wall(p, i, axis, step)) {
                if (faulty("corner-takes-one-flux") && axis == 1 && (grid.wall(p, i, 0, -1) || grid.wall(p, i, 0, 1))) continue;
                // The ghost value is eliminated with k du/dn = g - alpha u.
                const double outflow = faulty("wall-convection-dropped") ? 0 : step * a;
                const double weight = (2 / h + (k == 0 ? 0 : (2 * added / h - outflow) / k)) * (faulty("flux-taken-for-gradient") ? k : 1);
                system.stiffness.add(i, i, weight * side->alpha(x, t));
                system.load[i] += weight * side->value(x, t) * (faulty("normal-along-axis") ? step : 1);
            } else {
                const double conductance = (faceDiffusion(x, axis, step, t) + added) / (h * h);
                const double weight = atWall ? -2 * conductance : step * a / (2 * h) - conductance;
                system.stiffness.add(i, grid.neighbour(i, axis, step), weight);
                system.stiffness.add(i, i, -weight);
            }
        }
    }

    // The side's condition takes the place of the equation.
    bool closeOneSided(System& system, int i, double t) const {
        const Point& x = grid.points[i];
        for (int axis = 0; axis < p.dimension; axis++)
            for (int step : {-1, 1})
                if (const Side* side = grid.wall(p, i, axis, step)) {
                    const bool twoPoints = faulty("two-point-top") && axis == 1 && step > 0;
                    const Point weights = twoPoints ? Point{1, -1, 0} : Point{1.5, -2, 0.5};
                    for (int j = 0; j < 3; j++) system.stiffness.add(i, grid.neighbour(i, axis, -step * j), weights[j] * p.k(x, t) / spacing(axis));
                    system.stiffness.add(i, i, side->alpha(x, t));
                    system.load[i] = side->value(x, t);
                    return true;
                }
        return false;
    }
};
