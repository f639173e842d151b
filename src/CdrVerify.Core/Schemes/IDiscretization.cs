using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Core.Schemes;

/// <summary>A u = b, with one equation for each node, integrated over its volume. Rows of Dirichlet nodes are ignored.</summary>
internal sealed record DiscreteSystem(SparseMatrix Matrix, double[] Load);

/// <summary>A problem on a mesh, discretised in space.</summary>
internal interface IDiscretization
{
    NodeLayout Layout { get; }

    DirichletNodes Dirichlet { get; }

    DiscreteSystem Assemble(double time);
}
