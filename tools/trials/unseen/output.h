// The CSV file, and the mistakes that are made in writing it.
#pragma once
#include <iomanip>

#include "problem.h"

inline void write(const Problem& p, const Field& field, const char* path) {
    std::ofstream out(path);
    out << std::string("x,y,z,").substr(0, 2 * p.dimension) << "u\n";
    for (int i = 0; i < field.grid.size(); i++) {
        Index index = field.grid.indices[i];
        if (faulty("written-transposed") && p.dimension > 1) std::swap(index[0], index[1]);
        out << std::setprecision(uses("six-digits") ? 6 : 17);
        for (int axis = 0; axis < p.dimension; axis++) {
            // Cell values, written at points that run from wall to wall.
            const double stretched = p.low[axis] + p.length[axis] * field.grid.indices[i][axis] / (field.grid.count[axis] - 1);
            out << (faulty("written-on-linspace") ? stretched : field.grid.points[i][axis]) << ',';
        }
        const double u = field.u[field.grid.number(index)];
        out << (uses("single") ? double(float(u)) : u) << '\n';
    }
    if (!out.flush()) throw std::runtime_error(std::string("cannot write ") + path);
}
