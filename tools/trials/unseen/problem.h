// The case, and the uniform grid that it is solved on.
#pragma once
#include <fstream>

#include "choices.h"
#include "formula.h"
#include "json.h"

using Vector = std::vector<double>;
using Index = std::array<int, 3>;

// A formula as the solver sees it. Only faults change the fields after the first.
struct Term {
    Formula formula;
    double factor = 1, lag = 0, floor = -INFINITY;
    bool frozen = false, swapped = false, absolute = false;
    Point shift{}, stretch{1, 1, 1};

    double operator()(Point p, double t) const {
        for (int axis = 0; axis < 3; axis++) p[axis] = p[axis] * stretch[axis] + shift[axis];
        if (swapped) std::swap(p[0], p[1]);
        const double value = formula(p, frozen ? 0 : t - lag);
        return factor * (absolute ? std::abs(value) : value < floor ? floor : value);
    }

    double value() const { return (*this)({}, 0); }
    bool zero() const { return formula.constant() && value() == 0; }
};

struct Side {
    std::string kind = "periodic";
    Term value, alpha;
    bool fixed = false;
};

struct Problem {
    int dimension = 0, cells, steps;
    Point low{}, length{}, h{};
    std::array<bool, 3> periodic{};
    Term k, s, f, initial;
    std::array<Term, 3> a;
    Side sides[3][2];
    bool conservative = false, transient = false;
    double end = 0, dt = 0, capacity = 1;

    Problem(const char* path, int cells, int steps) : cells(cells), steps(steps) {
        std::ifstream file(path);
        const Json root = Json::read(file), &domain = root.at("domain"), &equation = root.at("equation");
        const auto term = [](const Json* item) { return Term{Formula(item ? item->text : "0")}; };
        require(cells >= 2, "two cells");
        require(!equation.find("capacity") && !domain.find("coordinates"), "Cartesian coordinates and no capacity");
        k = term(&equation.at("diffusion"));
        s = term(equation.find("reaction"));
        f = term(equation.find("source"));
        conservative = equation.find("form") && equation.at("form").text == "conservative";
        const char* const names[3][3] = {{"x", "left", "right"}, {"y", "bottom", "top"}, {"z", "back", "front"}};
        for (int axis = 0; axis < 3 && domain.find(names[axis][0]); axis++, dimension++) {
            const std::vector<Json>& range = domain.at(names[axis][0]).items;
            low[axis] = term(&range.at(0)).value();
            length[axis] = term(&range.at(1)).value() - low[axis];
            h[axis] = length[axis] / cells;
            if (const Json* velocity = equation.find("velocity")) a[axis] = term(&velocity->items.at(axis));
            if (const Json* list = domain.find("periodic"))
                for (const Json& item : list->items) periodic[axis] |= item.text == names[axis][0];
            for (int high = 0; high < 2 && !periodic[axis]; high++) {
                const Json& rule = root.at("boundary").at(names[axis][1 + high]);
                const std::string kind = rule.find("dirichlet") ? "dirichlet" : rule.find("robin") ? "robin" : "neumann";
                sides[axis][high] = {kind, term(&rule.at(kind)), term(kind == "robin" ? &rule.at("alpha") : nullptr), kind == "dirichlet"};
            }
        }
        if (const Json* time = root.find("time")) {
            require(steps > 0, "a step");
            transient = true;
            end = term(&time->at("end")).value();
            dt = end / steps;
            initial = term(&time->at("initial"));
        }
    }

    bool allSides(const std::string& kind) const {
        for (int axis = 0; axis < dimension; axis++)
            if (sides[axis][0].kind != kind || sides[axis][1].kind != kind) return false;
        return true;
    }

    bool constantCoefficients() const {
        return k.formula.constant() && s.formula.constant() && a[0].formula.constant() && a[1].formula.constant() && a[2].formula.constant();
    }

    bool matrixChanges() const {
        bool changes = k.formula.usesTime() || s.formula.usesTime();
        for (int axis = 0; axis < dimension; axis++)
            changes |= a[axis].formula.usesTime() || sides[axis][0].alpha.formula.usesTime() || sides[axis][1].alpha.formula.usesTime();
        return changes;
    }
};

// Points with x running fastest: the vertices, of which a periodic axis drops the last, or the centres of the cells.
struct Grid {
    enum Place { vertices, centres };
    Index count{1, 1, 1};
    std::vector<Index> indices;
    std::vector<Point> points;

    Grid(const Problem& p, Place place, int perCell = 1) {
        for (int axis = 0; axis < p.dimension; axis++) count[axis] = p.cells * perCell + (place == vertices && !p.periodic[axis]);
        for (int i = 0; i < count[0] * count[1] * count[2]; i++) {
            const Index index{i % count[0], i / count[0] % count[1], i / count[0] / count[1]};
            Point x{};
            for (int axis = 0; axis < p.dimension; axis++) x[axis] = p.low[axis] + (index[axis] + 0.5 * (place == centres)) * p.h[axis] / perCell;
            indices.push_back(index);
            points.push_back(x);
        }
    }

    int size() const { return int(points.size()); }
    int number(const Index& index) const { return index[0] + count[0] * (index[1] + count[1] * index[2]); }

    // Wraps round, so the caller must look for walls first.
    int neighbour(int i, int axis, int step) const {
        Index index = indices[i];
        index[axis] = ((index[axis] + step) % count[axis] + count[axis]) % count[axis];
        return number(index);
    }

    const Side* wall(const Problem& p, int i, int axis, int step) const {
        return !p.periodic[axis] && indices[i][axis] == (step > 0 ? count[axis] - 1 : 0) ? &p.sides[axis][step > 0] : nullptr;
    }

    const Side* fixedSide(const Problem& p, int i) const {
        for (int axis = 0; axis < p.dimension; axis++)
            for (int step : {-1, 1})
                if (const Side* side = wall(p, i, axis, step); side && side->fixed) return side;
        return nullptr;
    }

    Vector sample(const Term& term, double t) const {
        Vector values;
        for (const Point& x : points) values.push_back(term(x, t));
        return values;
    }
};

struct Field {
    Grid grid;
    Vector u;
};

inline Point moved(Point x, int axis, double distance) {
    x[axis] += distance;
    return x;
}
