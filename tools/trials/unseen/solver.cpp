// Trial solvers, written from the manual alone. Each is correct when FAULT is `none`.
//
// usage: solver METHOD FAULT CASE_JSON CELLS STEPS OUT
//
// METHOD is words joined by +, such as cells+harmonic+bdf2:
//   space    nodes [one-sided] [upwind | fitted], cells [harmonic], triangles [perturbed] [supg], q1 [supg], q2, compact
//   time     euler, cn, bdf2, sdirk, ftcs, heun; with none of them, only steady cases are taken
//   whole    adi, lie, fourier, lax-wendroff, muscl, semi-lagrangian
//   algebra  sor, bicgstab; with neither, systems are solved to rounding
//   output   six-digits, single
// FAULT is a name that a header asks `faulty` about, or one of the patterns in misread.h.
#include <iostream>

#include "advection.h"
#include "compact.h"
#include "elements.h"
#include "fourier.h"
#include "misread.h"
#include "output.h"
#include "volumes.h"

static Space chooseSpace(const Problem& p) {
    if (uses("nodes")) return spaceOf(Differences(p));
    if (uses("cells")) return spaceOf(Volumes(p));
    if (uses("compact")) return spaceOf(Compact(p));
    if (uses("triangles") || uses("q1") || uses("q2")) return spaceOf(Elements(p, uses("q2") ? 2 : 1, uses("triangles")));
    throw std::runtime_error("unknown method");
}

static Field solve(const Problem& p) {
    if (uses("adi")) return alternateDirections(p);
    if (uses("lie")) return splitReaction(p);
    if (uses("fourier")) return fourier(p);
    if (uses("lax-wendroff")) return laxWendroff(p);
    if (uses("muscl")) return muscl(p);
    if (uses("semi-lagrangian")) return semiLagrangian(p);
    const Space space = chooseSpace(p);
    return {space.grid, p.transient ? march(p, space) : solveSteady(space)};
}

int main(int count, char** words) {
    try {
        if (count != 7) throw std::runtime_error("usage: solver METHOD FAULT CASE_JSON CELLS STEPS OUT");
        for (const std::string& word : split(words[1], '+')) methodWords.insert(word);
        fault = words[2];
        Problem problem(words[3], std::stoi(words[4]), std::stoi(words[5]));
        misread(problem);
        write(problem, solve(problem), words[6]);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
