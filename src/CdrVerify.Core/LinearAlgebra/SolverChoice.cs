namespace CdrVerify.Core.LinearAlgebra;

/// <summary>Which linear solver to use. Every one is held to the same backward error, and hands over to a safer one if it misses it.</summary>
internal enum SolverChoice
{
    Automatic,
    Direct,
    Iterative,
    CSparse,
}
