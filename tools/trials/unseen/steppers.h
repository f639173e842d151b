// The steady solve, and the ways to step a System in time.
#pragma once
#include "differences.h"

// A System at a time that moves. Matrices and their factors are kept for as long as they hold.
class Evolution {
public:
    Evolution(const Problem& p, Space space)
        : p(p), space(std::move(space)), system(this->space.grid.size(), true), changes(p.matrixChanges() && !faulty("stale-matrix")) {
        this->space.assemble(system, 0);
    }

    bool constrained(int i) const { return system.mass.rows[i].empty(); }
    Vector mass(const Vector& u) const { return combine(p.capacity, system.mass * u, 0, u); }

    // load - stiffness u, and 0 on the rows of boundary conditions
    Vector force(double t, const Vector& u) {
        moveTo(t);
        Vector result = combine(1, system.load, -1, system.stiffness * u);
        for (size_t i = 0; i < u.size(); i++)
            if (constrained(i)) result[i] = 0;
        return result;
    }

    // Solves mass u - weight * force(t, u) = known, with the boundary conditions at t.
    Vector implicit(double t, double weight, const Vector& known, const Vector& guess) {
        moveTo(t);
        if (!solver || changes || weight != factoredWeight) {
            Matrix matrix = system.stiffness;
            for (int i = 0; i < matrix.size(); i++)
                for (auto [j, value] : system.mass.rows[i]) matrix.add(i, j, p.capacity * value / weight);
            solver.emplace(std::move(matrix), !changes && !uses("adi"));
            factoredWeight = weight;
        }
        return solver->solve(combine(1 / weight, known, 1, system.load), guess);
    }

    // Forward Euler, for unit masses. The sides are left to `impose`.
    Vector euler(double t, const Vector& u) { return combine(1, u, p.dt / p.capacity, force(t, u)); }

    Vector impose(double t, Vector u) {
        moveTo(t);
        for (size_t i = 0; i < u.size(); i++)
            if (constrained(i)) u[i] = system.load[i];
        return u;
    }

private:
    const Problem& p;
    Space space;
    System system;
    bool changes;
    double now = 0, factoredWeight = 0;
    std::optional<LinearSolver> solver;

    void moveTo(double t) {
        if (t == now) return;
        now = t;
        System next(space.grid.size(), changes);
        space.assemble(next, t);
        if (changes) system = std::move(next);
        else system.load = std::move(next.load);
    }
};

inline int stepCount(const Problem& p) { return p.steps - faulty("one-step-short"); }

inline Vector solveSteady(const Space& space) {
    System system(space.grid.size(), true);
    space.assemble(system, 0);
    return LinearSolver(system.stiffness, true).solve(system.load, Vector(space.grid.size()));
}

inline Vector march(const Problem& p, const Space& space) {
    if (uses("ftcs") || uses("heun")) require(uses("cells") || (uses("nodes") && !uses("one-sided")), "unit masses");
    Evolution e(p, space);
    const double dt = p.dt;
    Vector u = space.grid.sample(p.initial, 0), older = u;
    for (int step = 0; step < stepCount(p); step++) {
        const double t = step * dt, next = (step + 1) * dt;
        const Vector old = u;
        if (uses("euler") || (uses("bdf2") && step == 0 && !faulty("bdf2-starts-from-rest"))) {
            u = e.implicit(next, dt, e.mass(u), u);
        } else if (uses("bdf2")) {
            u = e.implicit(next, 2 * dt / 3, e.mass(combine(4.0 / 3, u, -1.0 / 3, older)), u);
        } else if (uses("cn")) {
            const double theta = faulty("theta-off-centre") ? 0.55 : 0.5;
            const Vector known = combine(1, e.mass(u), (1 - theta) * dt, e.force(faulty("both-halves-at-new-time") ? next : t, u));
            u = e.implicit(next, theta * dt, known, u);
        } else if (uses("sdirk")) {
            const double gamma = 1 - std::sqrt(0.5), middle = faulty("stage-at-half-step") ? t + dt / 2 : t + gamma * dt;
            const Vector stage = e.implicit(middle, gamma * dt, e.mass(u), u);
            u = e.implicit(next, gamma * dt, e.mass(combine(1, u, (1 - gamma) / gamma, combine(1, stage, -1, u))), stage);
        } else if (uses("ftcs")) {
            u = e.impose(next, e.euler(t, u));
        } else {
            require(uses("heun"), "a steady case");
            const Vector predicted = e.impose(next, e.euler(t, u));
            u = e.impose(next, combine(0.5, u, 0.5, e.euler(next, predicted)));
        }
        older = old;
    }
    return u;
}

template <class Method>
Space spaceOf(const Method& method) {
    return {method.grid, method};
}

// Douglas's alternating directions: an explicit step, then one implicit correction along each axis.
inline Field alternateDirections(const Problem& p) {
    require(p.transient && p.dimension <= 2 && !uses("one-sided"), "a transient case in 1D or 2D, and ghost points");
    const Grid grid(p, Grid::vertices);
    std::optional<Evolution> parts[2];
    for (int axis = 0; axis < p.dimension; axis++) parts[axis].emplace(p, spaceOf(Differences(p, axis)));
    Vector u = grid.sample(p.initial, 0), forces[2];
    for (int step = 0; step < stepCount(p); step++) {
        for (int axis = 0; axis < p.dimension; axis++) forces[axis] = parts[axis]->force(step * p.dt, u);
        for (int axis = 0; axis < p.dimension; axis++) u = combine(1, u, p.dt / p.capacity, forces[axis]);
        for (int axis = 0; axis < p.dimension; axis++)
            u = parts[axis]->implicit((step + 1) * p.dt, p.dt / 2, combine(1, parts[axis]->mass(u), -p.dt / 2, forces[axis]), u);
    }
    return {grid, u};
}

// Lie splitting: the reaction by its exponential, then the rest by backward Euler.
inline Field splitReaction(const Problem& p) {
    require(p.transient, "a transient case");
    Problem transport = p;
    transport.s = Term{Formula("0")};
    const Space space = spaceOf(Differences(transport));
    Evolution e(transport, space);
    Vector u = space.grid.sample(p.initial, 0);
    for (int step = 0; step < stepCount(p); step++) {
        const Vector rates = space.grid.sample(p.s, step * p.dt);
        for (size_t i = 0; i < u.size(); i++) u[i] *= std::exp(-rates[i] * p.dt);
        u = e.implicit((step + 1) * p.dt, p.dt, e.mass(u), u);
    }
    return {space.grid, u};
}
