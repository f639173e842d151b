namespace CdrVerify.Core.Schemes;

/// <summary>A discretisation that adds to its linear system a term that depends on the solution.</summary>
internal interface INonlinearDiscretization : IDiscretization
{
    double[] Solve(DiscreteSystem linearPart);

    /// <summary>The system with the nonlinear term evaluated at u.</summary>
    DiscreteSystem Freeze(DiscreteSystem linearPart, double[] u);
}
