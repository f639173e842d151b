#include "../solver.cpp"
