// Sparse matrices, and three ways to solve with them.
#pragma once
#include <algorithm>
#include <numeric>
#include <optional>

#include "problem.h"

struct Matrix {
    struct Entry {
        int column;
        double value;
    };
    std::vector<std::vector<Entry>> rows;

    explicit Matrix(int size = 0) : rows(size) {}
    int size() const { return int(rows.size()); }

    // A matrix of size 0 ignores entries, so that one routine can assemble a whole system or its load alone.
    void add(int i, int j, double value) {
        if (rows.empty()) return;
        auto place = std::find_if(rows[i].begin(), rows[i].end(), [j](const Entry& entry) { return entry.column >= j; });
        if (place != rows[i].end() && place->column == j) place->value += value;
        else rows[i].insert(place, {j, value});
    }

    double diagonal(int i) const {
        for (auto [j, value] : rows[i])
            if (j == i) return value;
        return 0;
    }

    int band() const {
        int width = 0;
        for (int i = 0; i < size(); i++) width = std::max({width, i - rows[i].front().column, rows[i].back().column - i});
        return width;
    }

    Vector operator*(const Vector& u) const {
        Vector product(size());
        for (int i = 0; i < size(); i++)
            for (auto [j, value] : rows[i]) product[i] += value * u[j];
        return product;
    }
};

inline double dot(const Vector& a, const Vector& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

inline Vector combine(double p, Vector a, double q, const Vector& b) {
    for (size_t i = 0; i < a.size(); i++) a[i] = p * a[i] + q * b[i];
    return a;
}

// No pivoting: these matrices are dominant or have a positive symmetric part.
class BandedLu {
public:
    explicit BandedLu(const Matrix& matrix) : n(matrix.size()), band(matrix.band()), entries(size_t(n) * (2 * band + 1)) {
        for (int i = 0; i < n; i++)
            for (auto [j, value] : matrix.rows[i]) row(i)[j] = value;
        for (int i = 0; i < n; i++) {
            const int last = std::min(n - 1, i + band);
            const double* pivot = row(i);
            for (int below = i + 1; below <= last; below++) {
                double* target = row(below);
                if (const double factor = target[i] /= pivot[i]; factor != 0)
                    for (int j = i + 1; j <= last; j++) target[j] -= factor * pivot[j];
            }
        }
    }

    Vector solve(Vector u) {
        for (int i = 0; i < n; i++) {
            const int first = std::max(0, i - band);
            u[i] -= std::inner_product(row(i) + first, row(i) + i, u.data() + first, 0.0);
        }
        for (int i = n - 1; i >= 0; i--)
            u[i] = (u[i] - std::inner_product(row(i) + i + 1, row(i) + std::min(n, i + band + 1), u.data() + i + 1, 0.0)) / row(i)[i];
        return u;
    }

private:
    int n, band;
    Vector entries;
    double* row(int i) { return entries.data() + size_t(i) * 2 * band + band; }
};

// BiCGSTAB, preconditioned by the incomplete factorisation that changes the diagonal alone.
class Krylov {
public:
    explicit Krylov(const Matrix& matrix) : matrix(matrix), pivots(matrix.size()) {
        for (int i = 0; i < matrix.size(); i++) {
            pivots[i] = matrix.diagonal(i);
            for (auto [j, lower] : matrix.rows[i])
                if (j < i)
                    for (auto [column, upper] : matrix.rows[j])
                        if (column == i) pivots[i] -= lower * upper / pivots[j];
        }
    }

    bool solve(const Vector& load, Vector& u, double tolerance) const {
        Vector r = combine(1, load, -1, matrix * u), direction = r;
        const double goal = tolerance * tolerance * std::max(dot(load, load), dot(r, r));
        // A shadow without zeros, since a residual that lives on Dirichlet rows alone breaks the iteration down.
        Vector shadow(r.size());
        for (size_t i = 0; i < r.size(); i++) shadow[i] = 1 + std::sin(double(i) * i);
        double rho = dot(shadow, r);
        for (int iteration = 0; iteration < 1000 && dot(r, r) > goal; iteration++) {
            const Vector y = precondition(direction), v = matrix * y;
            const double alpha = rho / dot(shadow, v);
            u = combine(1, u, alpha, y);
            r = combine(1, r, -alpha, v);
            if (dot(r, r) <= goal) break;
            const Vector z = precondition(r), w = matrix * z;
            const double omega = dot(w, r) / dot(w, w), previous = rho;
            u = combine(1, u, omega, z);
            r = combine(1, r, -omega, w);
            rho = dot(shadow, r);
            direction = combine(rho / previous * alpha / omega, combine(1, direction, -omega, v), 1, r);
        }
        // The updated residual can drift from the true one.
        r = combine(1, load, -1, matrix * u);
        return dot(r, r) <= 1e4 * goal;
    }

private:
    const Matrix& matrix;
    Vector pivots;

    Vector precondition(Vector r) const {
        for (int i = 0; i < matrix.size(); i++) {
            for (auto [j, value] : matrix.rows[i])
                if (j < i) r[i] -= value * r[j];
            r[i] /= pivots[i];
        }
        for (int i = matrix.size() - 1; i >= 0; i--)
            for (auto [j, value] : matrix.rows[i])
                if (j > i) r[i] -= value * r[j] / pivots[i];
        return r;
    }
};

// Gauss-Seidel, over-relaxed, until a sweep changes little. The rows must have 1 on the diagonal.
inline Vector relax(const Matrix& matrix, const Vector& load, Vector u) {
    const int sweeps = faulty("sweeps-capped") ? 100 : 2000000;
    const double tolerance = faulty("loose-sweeps") ? 1e-4 : 1e-11;
    for (int sweep = 0; sweep < sweeps; sweep++) {
        double change = 0;
        for (int i = 0; i < matrix.size(); i++) {
            double residual = load[i];
            for (auto [j, value] : matrix.rows[i]) residual -= value * u[j];
            u[i] += (matrix.rows[i].size() > 1 ? 1.6 : 1) * residual;
            change = std::max(change, std::abs(residual));
        }
        if (change < tolerance) break;
    }
    return u;
}

class LinearSolver {
public:
    // A factorisation that serves many steps is worth more work.
    LinearSolver(Matrix given, bool reused) : matrix(std::move(given)), scale(matrix.size()) {
        for (int i = 0; i < matrix.size(); i++) {
            scale[i] = 1 / matrix.diagonal(i);
            for (auto& entry : matrix.rows[i]) entry.value *= scale[i];
        }
        if (uses("sor")) return;
        if (!uses("bicgstab") && matrix.size() * std::pow(matrix.band(), 2) < (reused ? 1e8 : 2e6)) direct.emplace(matrix);
        else krylov.emplace(matrix);
    }
    LinearSolver(const LinearSolver&) = delete;

    Vector solve(Vector load, Vector guess) {
        for (size_t i = 0; i < load.size(); i++) load[i] *= scale[i];
        if (uses("sor")) return relax(matrix, load, guess);
        if (!direct && krylov->solve(load, guess, uses("bicgstab") ? 1e-9 : 1e-15)) return guess;
        if (!direct) direct.emplace(matrix);
        return direct->solve(load);
    }

private:
    Matrix matrix;
    Vector scale;
    std::optional<BandedLu> direct;
    std::optional<Krylov> krylov;
};
