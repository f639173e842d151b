namespace CdrVerify.Core.Problems;

/// <summary>Something that a problem can need and a scheme can take. The manual's page on checking says what each means.</summary>
public enum Feature
{
    Steady,
    Diffusion,
    Walls,
    Source,
    VariableSource,
    Conservative,
    Dirichlet,
    Convection,
    NegativeVelocity,
    Reaction,
    NegativeReaction,
    Neumann,
    Robin,
    VariableDiffusion,
    VariableVelocity,
    VariableReaction,
    TurningVelocity,
    OblongDomain,
    UnequalCells,
    Periodic,
    Transient,
    TransientBoundary,
    TransientCoefficients,
    HighPeclet,
    Bounded,
}
