// Hemker's channel around the unit disc, finer at the disc and along the two layers behind it.
Point(1) = {-3, -3, 0}; Point(2) = {9, -3, 0}; Point(3) = {9, 3, 0}; Point(4) = {-3, 3, 0};
Point(5) = {0, 0, 0}; Point(6) = {0, 1, 0}; Point(7) = {-1, 0, 0}; Point(8) = {0, -1, 0}; Point(9) = {1, 0, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Circle(5) = {6, 5, 7}; Circle(6) = {7, 5, 8}; Circle(7) = {8, 5, 9}; Circle(8) = {9, 5, 6};
Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8}; Plane Surface(1) = {1, 2};
Physical Curve("inlet") = {4}; Physical Curve("outlet") = {2}; Physical Curve("walls") = {1, 3};
Physical Curve("cylinder") = {5:8}; Physical Surface("fluid") = {1};
Field[1] = MathEval;
Field[1].F = "0.12 + 0.3 * Min(Abs(Sqrt(x^2 + y^2) - 1), Abs(Abs(y) - 1) + Max(-x, 0) + 0.1 * Max(x - 4, 0))";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
