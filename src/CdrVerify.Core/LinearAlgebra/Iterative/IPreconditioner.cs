namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>A fixed linear map that is cheap and near the inverse of a matrix.</summary>
internal interface IPreconditioner
{
    string Name { get; }

    void Apply(double[] residual, double[] result);
}
