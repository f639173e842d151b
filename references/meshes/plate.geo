// A trapezium with a round hole.
SetFactory("OpenCASCADE");
Point(1) = {0, 0, 0}; Point(2) = {1.2, 0, 0}; Point(3) = {1, 0.9, 0}; Point(4) = {0, 0.7, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1}; Circle(5) = {0.55, 0.4, 0, 0.17};
Curve Loop(1) = {1:4}; Curve Loop(2) = {5}; Plane Surface(1) = {1, 2};
Physical Curve("base") = {1, 4}; Physical Curve("slope") = {2, 3}; Physical Curve("hole") = {5}; Physical Surface("plate") = {1};
Mesh.MeshSizeMax = 0.14;
