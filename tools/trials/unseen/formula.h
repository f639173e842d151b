// Formulas in Python's syntax, compiled to a list of operations in which equal parts are shared.
#pragma once
#include <array>
#include <cctype>
#include <cmath>
#include <cstring>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

using Point = std::array<double, 3>;

class Formula {
public:
    explicit Formula(const std::string& source = "0") : text(source) {
        for (int variable = 0; variable < 4; variable++) add({nullptr, 0, 0, 0, 1 << variable}, NAN);
        root = conditional();
        if (accept(""); at < text.size()) fail();
        for (int changed = 0; changed < 16; changed++)
            for (size_t i = 4; i < nodes.size(); i++)
                if (nodes[i].variables & changed) stale[changed].push_back(int(i));
    }

    // Only what depends on a variable that has changed is worked out again, which spares most of a sweep along a line.
    double operator()(const Point& p, double t) const {
        int changed = 0;
        for (int variable = 0; variable < 4; variable++) {
            const double value = variable < 3 ? p[variable] : t;
            if (values[variable] != value) changed |= 1 << variable;
            values[variable] = value;
        }
        for (int i : stale[changed]) values[i] = nodes[i].apply(values[nodes[i].a], values[nodes[i].b], values[nodes[i].c]);
        return values[root];
    }

    bool constant() const { return nodes[root].variables == 0; }
    bool usesTime() const { return nodes[root].variables & 8; }

private:
    using Operation = double (*)(double, double, double);
    struct Node {
        Operation apply;
        int a, b, c, variables;
    };

    std::string text;
    size_t at = 0;
    int root = 0;
    std::vector<Node> nodes;
    mutable std::vector<double> values;
    std::array<std::vector<int>, 16> stale;
    std::map<std::tuple<std::string, int, int, int>, int> known;
    std::map<double, int> numbers;

#define OPERATION(name, result) \
    {name, []([[maybe_unused]] double a, [[maybe_unused]] double b, [[maybe_unused]] double c) -> double { return result; }}
#define UNARY(name) OPERATION(#name, std::name(a))
#define INFIX(sign) OPERATION(#sign, a sign b)
    static inline const std::map<std::string, Operation> operations = {
        INFIX(+), INFIX(-), INFIX(*), INFIX(/), INFIX(<), INFIX(<=), INFIX(>), INFIX(>=), INFIX(==), INFIX(!=), INFIX(and), INFIX(or),
        UNARY(sin), UNARY(cos), UNARY(tan), UNARY(asin), UNARY(acos), UNARY(atan), UNARY(sinh), UNARY(cosh), UNARY(tanh), UNARY(exp),
        UNARY(expm1), UNARY(log), UNARY(log1p), UNARY(sqrt), UNARY(abs), UNARY(fabs), UNARY(erf), UNARY(erfc), UNARY(floor),
        OPERATION("pow", b == 2 ? a * a : std::pow(a, b)), OPERATION("atan2", std::atan2(a, b)), OPERATION("copysign", std::copysign(a, b)),
        OPERATION("min", std::fmin(a, b)), OPERATION("max", std::fmax(a, b)), OPERATION("float", a), OPERATION("negate", -a),
        OPERATION("if", a ? b : c)};
#undef INFIX
#undef UNARY
#undef OPERATION

    [[noreturn]] void fail() const { throw std::runtime_error("cannot read a formula at: " + text.substr(at, 30)); }

    int add(Node node, double value) {
        nodes.push_back(node);
        values.push_back(value);
        return int(nodes.size()) - 1;
    }

    int number(double value) { return numbers.count(value) ? numbers[value] : numbers[value] = add({nullptr, 0, 0, 0, 0}, value); }

    int call(const std::string& name, int a, int b = -1, int c = -1) {
        if (!operations.count(name)) throw std::runtime_error("unknown function " + name);
        if (b < 0) b = a;
        if (c < 0) c = a;
        const Operation apply = operations.at(name);
        int& found = known[{name, a, b, c}];
        const int variables = nodes[a].variables | nodes[b].variables | nodes[c].variables;
        if (!found) found = add({apply, a, b, c, variables}, apply(values[a], values[b], values[c]));
        return found;
    }

    bool accept(const char* word) {
        while (std::isspace(text[at])) at++;
        if (text.compare(at, std::strlen(word), word) != 0) return false;
        at += std::strlen(word);
        return true;
    }

    int conditional() {
        const int value = infix(0);
        if (!accept("if")) return value;
        const int condition = infix(0);
        if (!accept("else")) fail();
        return call("if", condition, value, conditional());
    }

    int infix(size_t level) {
        static const std::vector<std::vector<const char*>> levels = {{"or"}, {"and"}, {"<=", ">=", "==", "!=", "<", ">"}, {"+", "-"}, {"*", "/"}};
        if (level == levels.size()) return power();
        int left = infix(level + 1);
        for (int previous = -1;;) {
            const char* sign = nullptr;
            for (const char* candidate : levels[level])
                if (!sign && accept(candidate)) sign = candidate;
            if (!sign) return left;
            const int right = infix(level + 1);
            const bool chained = level == 2 && previous >= 0;
            left = chained ? call("and", left, call(sign, previous, right)) : call(sign, left, right);
            previous = right;
        }
    }

    int power() {
        if (accept("-")) return call("negate", power());
        if (accept("+")) return power();
        const int base = atom();
        return accept("**") ? call("pow", base, power()) : base;
    }

    int atom() {
        if (accept("(")) {
            const int inner = conditional();
            if (!accept(")")) fail();
            return inner;
        }
        if (std::isdigit(text[at]) || text[at] == '.') {
            char* end;
            const double value = std::strtod(text.c_str() + at, &end);
            at = end - text.c_str();
            return number(value);
        }
        std::string name;
        while (std::isalnum(text[at])) name += text[at++];
        if (accept("(")) {
            int first = conditional();
            if (accept(")")) return call(name, first);
            while (accept(",")) first = call(name, first, conditional());
            if (!accept(")")) fail();
            return first;
        }
        if (name == "pi" || name == "e") return number(name == "e" ? M_E : M_PI);
        const size_t variable = std::string("xyzt").find(name);
        if (name.size() != 1 || variable == std::string::npos) fail();
        return int(variable);
    }
};
