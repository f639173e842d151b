// Cell-centred finite volumes with central face values, in up to three dimensions and in either form.
#pragma once
#include "system.h"

class Volumes {
public:
    explicit Volumes(const Problem& p) : grid(p, Grid::centres), p(p), conservative(p.conservative != faulty("other-form")) {}

    void operator()(System& system, double t) const {
        for (int i = 0; i < grid.size(); i++) {
            system.load[i] = p.f(grid.points[i], t);
            system.mass.add(i, i, 1);
            if (system.withMatrices()) system.stiffness.add(i, i, p.s(grid.points[i], t));
            for (int axis = 0; axis < p.dimension; axis++)
                for (int step : {-1, 1}) addFace(system, i, axis, step, t);
        }
    }

    Grid grid;

private:
    const Problem& p;
    bool conservative, harmonic = uses("harmonic");

    void addFace(System& system, int i, int axis, int step, double t) const {
        const Side* side = grid.wall(p, i, axis, step);
        if (!side && !system.withMatrices()) return;
        const double h = p.h[axis];
        const Point &x = grid.points[i], face = moved(x, axis, step * h / 2);
        const double outflow = step * p.a[axis](face, t) / h;
        // a.grad u is div(a u) less u div a.
        if (!conservative) system.stiffness.add(i, i, -outflow);
        if (side) return addWall(system, i, *side, face, h, outflow, t);
        const int j = grid.neighbour(i, axis, step);
        const bool seam = (j - i) * step < 0;
        double k = harmonic ? 2 / (1 / p.k(x, t) + 1 / p.k(grid.points[j], t)) : p.k(face, t);
        if (faulty("no-diffusion-across-seam") && seam) k = 0;
        const double own = faulty("no-convection-across-seam") && seam ? 1 : faulty("upwind-blend-left-on") ? (outflow > 0 ? 0.55 : 0.45) : 0.5;
        system.stiffness.add(i, i, k / (h * h) + own * outflow);
        system.stiffness.add(i, j, -k / (h * h) + (1 - own) * outflow);
    }

    void addWall(System& system, int i, const Side& side, const Point& face, double h, double outflow, double t) const {
        const double conductance = p.k(face, t) / (faulty("whole-cell-to-wall") ? h : h / 2), g = side.value(face, t);
        // The value on the wall is share * u + rest.
        double share = 0, rest = g;
        if (!side.fixed) {
            const double alpha = side.alpha(face, t);
            share = faulty("robin-on-cell-value") ? 1 - alpha / conductance : conductance / (conductance + alpha);
            rest = g / (conductance + (faulty("robin-on-cell-value") ? 0 : alpha));
        }
        const bool ownValue = faulty("wall-carries-cell-value") && !side.fixed;
        system.stiffness.add(i, i, conductance * (1 - share) / h + outflow * (ownValue ? 1 : share));
        system.load[i] += (conductance / h - (ownValue ? 0 : outflow)) * rest;
    }
};
