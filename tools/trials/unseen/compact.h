// Fourth-order compact differences for constant coefficients and Dirichlet sides: with convection in 1D, without it in 2D.
#pragma once
#include "system.h"

class Compact {
public:
    explicit Compact(const Problem& p) : grid(p, Grid::vertices), p(p) {
        require(p.constantCoefficients() && p.allSides("dirichlet"), "constant coefficients and Dirichlet sides");
        require(p.dimension == 1 || (p.dimension == 2 && p.a[0].zero() && p.a[1].zero()), "one dimension, or two without convection");
        const double k = p.k.value(), a = p.a[0].value(), hx = p.h[0], hy = p.h[1];
        const int reach = p.dimension - 1;
        for (int dy = -reach; dy <= reach; dy++)
            for (int dx = -1; dx <= 1; dx++) {
                const double secondX = dx ? 1 : -2, secondY = dy ? 1 : -2, firstX = dy ? 0 : dx / 2.0;
                Weight weight{dx + dy * grid.count[0], double(!dx && !dy), a * firstX / hx};
                if (!dy) weight.smoothing += secondX / 12;
                if (!dy) weight.transport -= (k + a * a * hx * hx / (12 * k)) * secondX / (hx * hx);
                if (!faulty("compact-without-drift")) weight.smoothing -= a * hx / (12 * k) * firstX;
                if (reach && !dx) weight.smoothing += secondY / 12;
                if (reach && !dx) weight.transport -= k * secondY / (hy * hy);
                const double squares = faulty("cross-term-for-squares") ? 2 * hx * hx : hx * hx + hy * hy;
                if (reach) weight.transport -= k * squares / 12 * secondX * secondY / (hx * hx * hy * hy);
                stencil.push_back(weight);
            }
    }

    void operator()(System& system, double t) const {
        const Vector source = grid.sample(p.f, t);
        const double s = p.s.value();
        for (int i = 0; i < grid.size(); i++) {
            if (const Side* side = grid.fixedSide(p, i)) system.fix(i, side->value(grid.points[i], t));
            else
                for (auto [offset, smoothing, transport] : stencil) {
                    system.load[i] += smoothing * source[i + offset];
                    system.mass.add(i, i + offset, smoothing);
                    system.stiffness.add(i, i + offset, transport + s * (faulty("reaction-not-smoothed") ? !offset : smoothing));
                }
        }
    }

    Grid grid;

private:
    // Smoothing weighs all that is not transport: the source, the reaction and du/dt.
    struct Weight {
        int offset;
        double smoothing, transport;
    };
    const Problem& p;
    std::vector<Weight> stencil;
};
