// What a method in space hands to a stepper: mass du/dt + stiffness u = load. A row without mass is a boundary condition.
#pragma once
#include <functional>

#include "linear.h"

struct System {
    Matrix mass, stiffness;
    Vector load;

    System(int size, bool withMatrices) : mass(withMatrices ? size : 0), stiffness(withMatrices ? size : 0), load(size) {}
    bool withMatrices() const { return mass.size() > 0; }

    void fix(int i, double value) {
        load[i] = value;
        if (!withMatrices()) return;
        mass.rows[i].clear();
        stiffness.rows[i] = {{i, 1}};
    }
};

struct Space {
    Grid grid;
    std::function<void(System&, double t)> assemble;
};
