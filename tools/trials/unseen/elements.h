// Galerkin elements: linear triangles, and boxes of degree 1 or 2. The source is interpolated at the nodes.
#pragma once
#include <random>

#include "system.h"

class Elements {
public:
    Elements(const Problem& p, int degree, bool triangles) : grid(p, Grid::vertices, degree), p(p), degree(degree) {
        require(!p.conservative && !p.periodic[0] && !p.periodic[1] && !p.periodic[2], "the advective form and walls");
        require(!triangles || p.dimension == 2, "two dimensions");
        require(!supg || (degree == 1 && !p.transient), "a steady case and degree 1");
        require(triangles || !uses("perturbed"), "triangles");
        if (uses("perturbed")) perturb();
        const Grid cells(p, Grid::centres);
        for (int cell = 0; cell < cells.size(); cell++) {
            const Index& index = cells.indices[cell];
            const int corner = grid.number({index[0] * degree, index[1] * degree, index[2] * degree}), above = corner + grid.count[0];
            if (triangles) {
                interior.push_back(triangle({corner, corner + 1, above + 1}));
                interior.push_back(triangle({corner, above + 1, above}));
            } else interior.push_back(box(corner, -1));
            for (int axis = 0; axis < p.dimension; axis++)
                for (int step : {-1, 1})
                    if (const Side* side = cells.wall(p, cell, axis, step); side && !side->fixed)
                        faces.push_back({side, box(grid.neighbour(corner, axis, step > 0 ? degree : 0), axis)});
        }
    }

    void operator()(System& system, double t) const {
        const Vector source = grid.sample(p.f, t);
        for (const Element& element : interior)
            for (const Sample& sample : element.samples) addInterior(system, element.nodes, sample, source, t);
        for (const auto& [side, face] : faces)
            for (const Sample& sample : face.samples) {
                const double g = side->value(sample.x, t), alpha = side->alpha(sample.x, t);
                for (size_t i = 0; i < face.nodes.size(); i++) {
                    const double weight = sample.weight * sample.shapes[i].value;
                    system.load[face.nodes[i]] += weight * g;
                    for (size_t j = 0; j < face.nodes.size(); j++)
                        if (i == j || !faulty("robin-diagonal-only"))
                            system.stiffness.add(face.nodes[i], face.nodes[j], weight * alpha * sample.shapes[j].value);
                }
            }
        for (int i = 0; i < grid.size(); i++)
            if (const Side* side = grid.fixedSide(p, i)) system.fix(i, side->value(grid.points[i], t));
    }

    Grid grid;

private:
    struct Shape {
        double value;
        Point gradient;
    };
    struct Sample {
        Point x;
        double weight;
        std::vector<Shape> shapes;
    };
    struct Element {
        std::vector<int> nodes;
        std::vector<Sample> samples;
    };

    const Problem& p;
    int degree;
    bool supg = uses("supg");
    std::vector<Element> interior;
    std::vector<std::pair<const Side*, Element>> faces;

    static double inner(const Point& a, const Point& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

    void perturb() {
        std::mt19937 random(7);
        for (int i = 0; i < grid.size(); i++) {
            const Index& index = grid.indices[i];
            if (index[0] % p.cells && index[1] % p.cells)
                for (int axis : {0, 1}) grid.points[i][axis] += 0.3 * p.h[axis] * (random() / 4294967296.0 - 0.5);
        }
    }

    Element triangle(const std::vector<int>& nodes) const {
        const Point v[3] = {grid.points[nodes[0]], grid.points[nodes[1]], grid.points[nodes[2]]};
        const double twiceArea = (v[1][0] - v[0][0]) * (v[2][1] - v[0][1]) - (v[2][0] - v[0][0]) * (v[1][1] - v[0][1]);
        Element element{nodes, {}};
        for (int q = 0; q < 3; q++) {
            Sample sample{{}, (faulty("area-of-uniform-mesh") ? p.h[0] * p.h[1] : twiceArea) / 6, {}};
            for (int i = 0; i < 3; i++) {
                const Point &next = v[(i + 1) % 3], &last = v[(i + 2) % 3];
                const double value = i == q ? 2.0 / 3 : 1.0 / 6;
                sample.shapes.push_back({value, {(next[1] - last[1]) / twiceArea, (last[0] - next[0]) / twiceArea, 0}});
                for (int axis : {0, 1}) sample.x[axis] += value * v[i][axis];
            }
            element.samples.push_back(sample);
        }
        return element;
    }

    // The value and the slope of a Lagrange polynomial on [0, 1].
    std::pair<double, double> lagrange(int i, double r) const {
        if (degree == 1) return i ? std::pair{r, 1.0} : std::pair{1 - r, -1.0};
        if (i == 1) return {4 * r * (1 - r), 4 - 8 * r};
        return i ? std::pair{r * (2 * r - 1), 4 * r - 1} : std::pair{(1 - r) * (1 - 2 * r), 4 * r - 3};
    }

    // A cell, or its face across flatAxis. There are as many Gauss points as nodes, so one list of offsets serves both.
    Element box(int corner, int flatAxis) const {
        const double outer = degree == 1 ? std::sqrt(1.0 / 3) : faulty("gauss-point-mistyped") ? 0.7476 : std::sqrt(0.6);
        const Point places = degree == 1 ? Point{-outer, outer} : Point{-outer, 0, outer};
        const Point weights = degree == 1 ? Point{0.5, 0.5} : Point{5.0 / 18, 8.0 / 18, 5.0 / 18};
        Index span{1, 1, 1};
        for (int axis = 0; axis < p.dimension; axis++) span[axis] = axis == flatAxis ? 1 : degree + 1;
        std::vector<Index> offsets;
        for (int i = 0; i < span[0] * span[1] * span[2]; i++) offsets.push_back({i % span[0], i / span[0] % span[1], i / span[0] / span[1]});
        Element element;
        for (const Index& q : offsets) {
            element.nodes.push_back(corner + grid.number(q));
            Sample sample{grid.points[corner], 1, std::vector<Shape>(offsets.size(), {1, {1, 1, 1}})};
            for (int axis = 0; axis < 3; axis++) {
                const bool flat = span[axis] == 1;
                const double r = (1 + places[q[axis]]) / 2, h = flat ? 1 : p.h[axis];
                if (!flat) {
                    sample.x[axis] += r * h;
                    sample.weight *= weights[q[axis]] * (faulty("edge-length-hx") && flatAxis >= 0 ? p.h[0] : h);
                }
                for (size_t i = 0; i < offsets.size(); i++) {
                    const auto [value, slope] = flat ? std::pair{1.0, 0.0} : lagrange(offsets[i][axis], r);
                    sample.shapes[i].value *= value;
                    for (int other = 0; other < 3; other++) sample.shapes[i].gradient[other] *= other == axis ? slope / h : value;
                }
            }
            element.samples.push_back(sample);
        }
        return element;
    }

    // Tends to h / 2|a| where convection rules, and to a multiple of h^2 / k where diffusion does.
    double stabilisation(const Point& a, double k) const {
        double convective = 0, diffusive = 0;
        for (int axis = 0; axis < p.dimension; axis++) {
            convective += std::pow(2 * a[axis] / p.h[axis], 2);
            diffusive += 12 * k / (p.h[axis] * p.h[axis]);
        }
        return 1 / std::sqrt(convective + diffusive * diffusive);
    }

    void addInterior(System& system, const std::vector<int>& nodes, const Sample& sample, const Vector& source, double t) const {
        double f = 0;
        for (size_t i = 0; i < nodes.size(); i++) f += sample.shapes[i].value * source[nodes[i]];
        for (size_t i = 0; i < nodes.size(); i++) system.load[nodes[i]] += sample.weight * sample.shapes[i].value * f;
        if (!system.withMatrices()) return;
        const Point &x = sample.x, a{p.a[0](x, t), p.a[1](x, t), p.a[2](x, t)};
        const double k = p.k(faulty("k-at-first-node") ? grid.points[nodes[0]] : x, t), s = p.s(x, t), tau = supg ? stabilisation(a, k) : 0;
        for (size_t i = 0; i < nodes.size(); i++) {
            const Shape& test = sample.shapes[i];
            const double streamline = tau * inner(a, test.gradient);
            if (!faulty("supg-without-source")) system.load[nodes[i]] += sample.weight * streamline * f;
            for (size_t j = 0; j < nodes.size(); j++) {
                const Shape& trial = sample.shapes[j];
                const double along = inner(a, trial.gradient), reaction = s * trial.value;
                const double convection = faulty("convection-transposed") ? trial.value * inner(a, test.gradient) : test.value * along;
                const double stabilised = streamline * (along + (faulty("supg-without-reaction") ? 0 : reaction));
                const double galerkin = k * inner(test.gradient, trial.gradient) + convection + test.value * reaction;
                system.stiffness.add(nodes[i], nodes[j], sample.weight * (galerkin + stabilised));
                system.mass.add(nodes[i], nodes[j], sample.weight * test.value * trial.value);
            }
        }
    }
};
