namespace CdrVerify.Core.LinearAlgebra;

/// <summary>A matrix made ready to be solved many times. <see cref="CheckedSolver"/> vouches for the answers.</summary>
internal interface IFactorization
{
    string Name { get; }

    double[] Solve(double[] rightSide);
}
