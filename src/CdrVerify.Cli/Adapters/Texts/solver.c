// An adapter between CdrVerify and a solver of du/dt - (k u')' + a u' + s u = f. To check it:
//   @COMMAND@
// For a steady solver, write 0 in place of {steps}. For 2D, pass {y_min} {y_max} too, write "x,y,u", and use --dimensions 2.
#include <stdio.h>
#include <stdlib.h>

// Each run is compiled against its own case: mms_diffusion, mms_velocity_x, mms_reaction, mms_source, mms_left and so on,
// all of (x, y, z, t). A side of kind 0 has u = g; the others have k du/dn + alpha u = g, with n the outward normal.
#include "mms.h"

// ---- YOUR SOLVER GOES HERE, in place of these central differences with BDF2 ----

typedef struct { double lower, diagonal, upper, load; } Row;

// At a flux side the row is that of half a cell, whose wall flux is k du/dn = g - alpha u.
static void close_side(Row *row, double x, double t, double h, int normal, double kind, double alpha, double g)
{
    if (kind == 0) {
        *row = (Row){ .diagonal = 1, .load = g };
        return;
    }
    double inward = -2 * mms_diffusion(x - normal * h / 2, 0, 0, t) / (h * h);
    double wall = 2 / h - normal * mms_velocity_x(x, 0, 0, t) / mms_diffusion(x, 0, 0, t);
    row->lower = normal > 0 ? inward : 0;
    row->upper = normal < 0 ? inward : 0;
    row->diagonal += wall * alpha - inward;
    row->load += wall * g;
}

// One tridiagonal system, in which du/dt is weight * u - history.
static void solve_at(int n, const double x[], double t, double weight, const double history[], double u[])
{
    double h = (x[n] - x[0]) / n;
    Row rows[n + 1];
    for (int i = 0; i <= n; i++)
        rows[i] = (Row){ .diagonal = mms_reaction(x[i], 0, 0, t) + weight, .load = mms_source(x[i], 0, 0, t) + history[i] };
    for (int i = 1; i < n; i++) {
        double west = mms_diffusion(x[i] - h / 2, 0, 0, t) / (h * h), east = mms_diffusion(x[i] + h / 2, 0, 0, t) / (h * h);
        double convection = mms_velocity_x(x[i], 0, 0, t) / (2 * h);
        rows[i].lower = -west - convection;
        rows[i].upper = -east + convection;
        rows[i].diagonal += west + east;
    }
    close_side(&rows[0], x[0], t, h, -1, mms_left_kind(x[0], 0, 0, t), mms_left_alpha(x[0], 0, 0, t), mms_left(x[0], 0, 0, t));
    close_side(&rows[n], x[n], t, h, 1, mms_right_kind(x[n], 0, 0, t), mms_right_alpha(x[n], 0, 0, t), mms_right(x[n], 0, 0, t));
    for (int i = 1; i <= n; i++) {
        double factor = rows[i].lower / rows[i - 1].diagonal;
        rows[i].diagonal -= factor * rows[i - 1].upper;
        rows[i].load -= factor * rows[i - 1].load;
    }
    u[n] = rows[n].load / rows[n].diagonal;
    for (int i = n - 1; i >= 0; i--)
        u[i] = (rows[i].load - rows[i].upper * u[i + 1]) / rows[i].diagonal;
}

// On entry u is the initial value; on return, the solution at the final time. A steady case has no steps.
static void solve(int n, const double x[], double end, int steps, double u[])
{
    double history[n + 1], before[n + 1];
    for (int i = 0; i <= n; i++)
        history[i] = 0;
    if (steps == 0)
        solve_at(n, x, 0, 0, history, u);
    for (int step = 1; step <= steps; step++) {
        // BDF2 starts with one step of backward Euler.
        double dt = end / steps;
        for (int i = 0; i <= n; i++) {
            history[i] = (step == 1 ? u[i] : 2 * u[i] - before[i] / 2) / dt;
            before[i] = u[i];
        }
        solve_at(n, x, step * dt, (step == 1 ? 1 : 1.5) / dt, history, u);
    }
}

// ---- END OF YOUR SOLVER ----

int main(int argc, char *argv[])
{
    if (argc != 6) {
        fputs("usage: solver X_MIN X_MAX CELLS END OUT.csv\n", stderr);
        return 2;
    }
    double low = atof(argv[1]), high = atof(argv[2]), end = atof(argv[4]);
    int cells = atoi(argv[3]);
    double x[cells + 1], u[cells + 1];
    for (int i = 0; i <= cells; i++) {
        x[i] = low + (high - low) * i / cells;
#if STEPS > 0 // A steady case has no mms_initial.
        u[i] = mms_initial(x[i], 0, 0, 0);
#endif
    }

    solve(cells, x, end, STEPS, u);

    FILE *out = fopen(argv[5], "w");
    if (!out) {
        perror(argv[5]);
        return 1;
    }
    fputs("x,u\n", out);
    for (int i = 0; i <= cells; i++)
        fprintf(out, "%.17g,%.17g\n", x[i], u[i]);
    return fclose(out) != 0;
}
