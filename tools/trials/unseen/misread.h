// Faults in how one term is evaluated, which any method can have. They are written HOW:TERM, or scaled:TERM:FACTOR.
#pragma once
#include "problem.h"

inline std::vector<Term*> termsNamed(Problem& p, const std::string& name) {
    std::map<std::string, std::vector<Term*>> terms = {
        {"diffusion", {&p.k}}, {"reaction", {&p.s}}, {"source", {&p.f}}, {"initial", {&p.initial}}, {"velocity", {&p.a[0], &p.a[1], &p.a[2]}},
        {"velocity_x", {&p.a[0]}}, {"velocity_y", {&p.a[1]}}, {"velocity_z", {&p.a[2]}}, {"dirichlet", {}}, {"neumann", {}}, {"robin", {}}};
    for (auto& pair : p.sides)
        for (Side& side : pair) {
            terms[side.kind].push_back(&side.value);
            terms["alpha"].push_back(&side.alpha);
        }
    if (!terms.count(name)) throw std::runtime_error("unknown term " + name);
    return terms[name];
}

inline void misread(Problem& p) {
    const std::vector<std::string> words = split(fault, ':');
    if (words.size() < 2) return;
    const std::string& how = words[0];
    if (how == "scaled" && words[1] == "capacity") {
        p.capacity = std::stod(words.at(2));
        return;
    }
    for (Term* term : termsNamed(p, words[1])) {
        if (how == "scaled") term->factor = std::stod(words.at(2));
        else if (how == "frozen") term->frozen = true;
        else if (how == "lagged") term->lag = p.dt;
        else if (how == "swapped") term->swapped = p.dimension > 1;
        else if (how == "absolute") term->absolute = true;
        else if (how == "clipped") term->floor = 0;
        else if (how == "half-cell-off") term->shift = {-p.h[0] / 2, -p.h[1] / 2, -p.h[2] / 2};
        else if (how == "sampled-once") {
            term->stretch = {};
            for (int axis = 0; axis < 3; axis++) term->shift[axis] = p.low[axis] + p.length[axis] / 2;
        } else throw std::runtime_error("unknown fault " + fault);
    }
}
