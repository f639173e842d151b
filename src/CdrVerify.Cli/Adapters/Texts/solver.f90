! An adapter between CdrVerify and a solver of du/dt - (k u')' + a u' + s u = f. To check it:
!   @COMMAND@
! For a steady solver, write 0 in place of {steps}. For 2D, pass {y_min} {y_max} too, write "x,y,u", and use --dimensions 2.
program adapter
    ! Each run is compiled against its own case: mms_diffusion, mms_velocity_x, mms_reaction, mms_source, mms_left and so on,
    ! all elemental in (x, y, z, t). A side of kind 0 has u = g; the others have k du/dn + alpha u = g, with n the outward normal.
    use mms
    implicit none
    double precision, allocatable :: nodes(:), field(:)
    character(4096) :: path
    integer :: cells, node, out

    if (command_argument_count() /= 5) error stop "usage: solver X_MIN X_MAX CELLS END OUT.csv"
    cells = nint(argument(3))
    nodes = argument(1) + (argument(2) - argument(1)) * [(node, node = 0, cells)] / cells
    allocate (field(cells + 1))
    ! A steady case has no mms_initial.
#if STEPS > 0
    field = mms_initial(nodes, 0d0, 0d0, 0d0)
#endif

    call solve(nodes, argument(4), STEPS, field)

    call get_command_argument(5, path)
    open (newunit=out, file=path, action="write")
    write (out, "(a)") "x,u"
    write (out, "(es24.16e3, ',', es24.16e3)") (nodes(node), field(node), node = 1, cells + 1)
    close (out)

contains

    double precision function argument(position)
        integer, intent(in) :: position
        character(64) :: text
        call get_command_argument(position, text)
        read (text, *) argument
    end function argument

    ! ---- YOUR SOLVER GOES HERE, in place of these central differences with BDF2 ----

    ! On entry u is the initial value; on return, the solution at the final time. A steady case has no steps.
    subroutine solve(x, end_time, steps, u)
        double precision, intent(in) :: x(:), end_time
        integer, intent(in) :: steps
        double precision, intent(inout) :: u(:)
        double precision :: before(size(x)), history(size(x)), dt
        integer :: step
        if (steps == 0) then
            history = 0
            u = solve_at(x, 0d0, 0d0, history)
            return
        end if
        dt = end_time / steps
        before = u
        u = solve_at(x, dt, 1 / dt, before / dt) ! BDF2 starts with one step of backward Euler.
        do step = 2, steps
            history = (2 * u - before / 2) / dt
            before = u
            u = solve_at(x, step * dt, 1.5d0 / dt, history)
        end do
    end subroutine solve

    ! One tridiagonal system, in which du/dt is weight * u - history.
    function solve_at(x, t, weight, history) result(u)
        double precision, intent(in) :: x(:), t, weight, history(:)
        double precision, dimension(size(x)) :: u, a, lower, diagonal, upper, load
        double precision :: k(size(x) - 1), h, factor
        double precision, dimension(2) :: ends, kinds, alpha, g, wall
        integer :: n, i, side
        n = size(x)
        h = (x(n) - x(1)) / (n - 1)
        k = mms_diffusion(x(:n - 1) + h / 2, 0d0, 0d0, t)
        a = mms_velocity_x(x, 0d0, 0d0, t)

        ! At either end the row is that of half a cell, whose wall flux is k du/dn = g - alpha u.
        lower = [0d0, -k(:n - 2) / h**2 - a(2:n - 1) / (2 * h), -2 * k(n - 1) / h**2]
        upper = [-2 * k(1) / h**2, -k(2:) / h**2 + a(2:n - 1) / (2 * h), 0d0]
        diagonal = mms_reaction(x, 0d0, 0d0, t) + weight - lower - upper
        load = mms_source(x, 0d0, 0d0, t) + history
        ends = [x(1), x(n)]
        kinds = [mms_left_kind(x(1), 0d0, 0d0, t), mms_right_kind(x(n), 0d0, 0d0, t)]
        alpha = [mms_left_alpha(x(1), 0d0, 0d0, t), mms_right_alpha(x(n), 0d0, 0d0, t)]
        g = [mms_left(x(1), 0d0, 0d0, t), mms_right(x(n), 0d0, 0d0, t)]
        wall = 2 / h - [-a(1), a(n)] / mms_diffusion(ends, 0d0, 0d0, t)
        do side = 1, 2
            i = merge(1, n, side == 1)
            if (nint(kinds(side)) == 0) then
                lower(i) = 0
                upper(i) = 0
                diagonal(i) = 1
                load(i) = g(side)
            else
                diagonal(i) = diagonal(i) + wall(side) * alpha(side)
                load(i) = load(i) + wall(side) * g(side)
            end if
        end do

        do i = 2, n
            factor = lower(i) / diagonal(i - 1)
            diagonal(i) = diagonal(i) - factor * upper(i - 1)
            load(i) = load(i) - factor * load(i - 1)
        end do
        u(n) = load(n) / diagonal(n)
        do i = n - 1, 1, -1
            u(i) = (load(i) - upper(i) * u(i + 1)) / diagonal(i)
        end do
    end function solve_at

    ! ---- END OF YOUR SOLVER ----

end program adapter
