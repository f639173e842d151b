namespace CdrVerify.Core.Problems;

public enum BoundaryKind
{
    /// <summary>u = g.</summary>
    Dirichlet,

    /// <summary>k ∂u/∂n = g, with n the outward normal.</summary>
    Neumann,

    /// <summary>k ∂u/∂n + alpha u = g.</summary>
    Robin,
}

public sealed record BoundaryCondition
{
    internal BoundaryCondition(BoundaryKind kind, Field value, Field alpha) => (Kind, Value, Alpha) = (kind, value, alpha);

    public BoundaryKind Kind { get; internal init; }

    /// <summary>The data g.</summary>
    public Field Value { get; internal init; }

    /// <summary>Zero unless the kind is Robin.</summary>
    public Field Alpha { get; internal init; }

    /// <summary>On a mesh, where the normal varies, a derived g is the value plus this vector's normal part.</summary>
    internal IReadOnlyList<Field> Flux { get; init; } = [];

    internal bool DependsOnTime => Value.DependsOnTime || Flux.Any(component => component.DependsOnTime);

    /// <summary>Non-zero on the part of the side where this condition holds; null for all of it.</summary>
    internal Field? Where { get; init; }

    internal double NaturalValue(Point point, Point normal, double time) =>
        Value.At(point, time) + (Flux.Count == 0 ? 0 : Flux.Select((component, axis) => normal[axis] * component.At(point, time)).Sum());
}
