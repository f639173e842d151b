# An adapter between CdrVerify and a solver of -(k u')' + a u' + s u = f. To check it:
#   @COMMAND@
# --compile=min saves compiling on each of many short runs; leave it out if your solver has long loops.
# In time, pass {steps} and {end} too, and start from mms_initial(x). For 2D, pass {y_min} {y_max}, write "x,y,u", and use --dimensions 2.
using LinearAlgebra

# The case: mms_diffusion, mms_velocity_x, mms_reaction, mms_source, mms_left and so on, of x or of (x, y, z, t).
# A side of kind 0 has u = g; the others have k du/dn + alpha u = g, with n the outward normal.
include(abspath(ARGS[1], "mms.jl"))

# ---- YOUR SOLVER GOES HERE, in place of these central differences ----

"The points, and u there."
function solve(low, high, cells)
    n = cells + 1
    h = (high - low) / cells
    x = [low + h * i for i in 0:cells]
    lower, upper = zeros(cells), zeros(cells)
    diagonal, load = map(mms_reaction, x), map(mms_source, x)
    for i in 2:cells
        west, east = mms_diffusion(x[i] - h / 2) / h^2, mms_diffusion(x[i] + h / 2) / h^2
        convection = mms_velocity_x(x[i]) / (2h)
        lower[i-1] = -west - convection
        upper[i] = -east + convection
        diagonal[i] += west + east
    end

    function close_side!(i, normal, kind, alpha, g)
        if kind == 0
            diagonal[i], load[i] = 1.0, g
            return 0.0
        end
        # Half a cell, whose wall flux is k du/dn = g - alpha u.
        inward = -2 * mms_diffusion(x[i] - normal * h / 2) / h^2
        wall = 2 / h - normal * mms_velocity_x(x[i]) / mms_diffusion(x[i])
        diagonal[i] += wall * alpha - inward
        load[i] += wall * g
        return inward
    end
    upper[1] = close_side!(1, -1, mms_left_kind(low), mms_left_alpha(low), mms_left(low))
    lower[end] = close_side!(n, 1, mms_right_kind(high), mms_right_alpha(high), mms_right(high))
    return x, Tridiagonal(lower, diagonal, upper) \ load
end

# ---- END OF YOUR SOLVER ----

points, field = solve(parse(Float64, ARGS[2]), parse(Float64, ARGS[3]), parse(Int, ARGS[4]))
open(ARGS[5], "w") do out
    println(out, "x,u")
    for i in eachindex(points)
        println(out, points[i], ",", field[i])
    end
end
