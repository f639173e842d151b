% An adapter between CdrVerify and a solver of -(k u')' + a u' + s u = f, for MATLAB or Octave. To check it:
%   @COMMAND@
% For MATLAB, end the command with `matlab -batch` and this file's name, without .m, in place of `octave-cli` and what follows.
% In time, pass {steps} and {end} too, and start from m.mms_initial(x). For 2D, pass {y_min} {y_max}, write 'x,y,u', and use --dimensions 2.

% The case: m.mms_diffusion, m.mms_velocity_x, m.mms_reaction, m.mms_source, m.mms_left and so on, of x or of (x, y, z, t).
% A side of kind 0 has u = g; the others have k du/dn + alpha u = g, with n the outward normal.
addpath(getenv('CASE_DIR'));
m = mms();
low = str2double(getenv('X_MIN'));
high = str2double(getenv('X_MAX'));
cells = str2double(getenv('CELLS'));

% ---- YOUR SOLVER GOES HERE, in place of these central differences. It leaves the points in x and the values in u. ----

n = cells + 1;
h = (high - low) / cells;
x = linspace(low, high, n)';
k = m.mms_diffusion(x(1:n-1) + h / 2);
a = m.mms_velocity_x(x);

% At either end the row is that of half a cell, whose wall flux is k du/dn = g - alpha u.
west = [-k(1:n-2) / h^2 - a(2:n-1) / (2 * h); -2 * k(n-1) / h^2];
east = [-2 * k(1) / h^2; -k(2:n-1) / h^2 + a(2:n-1) / (2 * h)];
centre = m.mms_reaction(x) - [0; west] - [east; 0];
A = sparse([2:n, 1:n, 1:n-1], [1:n-1, 1:n, 2:n], [west; centre; east]);
b = m.mms_source(x);
sides = struct('node', {1, n}, 'normal', {-1, 1}, 'kind', {m.mms_left_kind(low), m.mms_right_kind(high)}, ...
    'alpha', {m.mms_left_alpha(low), m.mms_right_alpha(high)}, 'g', {m.mms_left(low), m.mms_right(high)});
for side = sides
    i = side.node;
    if side.kind == 0
        A(i, :) = 0;
        A(i, i) = 1;
        b(i) = side.g;
    else
        wall = 2 / h - side.normal * a(i) / m.mms_diffusion(x(i));
        A(i, i) = A(i, i) + wall * side.alpha;
        b(i) = b(i) + wall * side.g;
    end
end
u = A \ b;

% ---- END OF YOUR SOLVER ----

out = fopen(getenv('OUT'), 'w');
fprintf(out, 'x,u\n');
fprintf(out, '%.17g,%.17g\n', [x(:), u(:)]');
fclose(out);
