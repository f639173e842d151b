namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>A basis function at a point.</summary>
public readonly record struct Shape(double Value, Point Gradient, double Laplacian);

/// <summary>The equation's coefficients at a point.</summary>
public readonly record struct Coefficients(double Diffusion, Point DiffusionGradient, Point Velocity, double Reaction)
{
    public double Speed => Velocity.Length;

    /// <summary>∇·(k∇v).</summary>
    public double Diffuse(in Shape v) => Diffusion * v.Laplacian + DiffusionGradient.Dot(v.Gradient);

    /// <summary>a·∇v.</summary>
    public double Convect(in Shape v) => Velocity.Dot(v.Gradient);

    /// <summary>L v.</summary>
    public double Apply(in Shape v) => Convect(v) - Diffuse(v) + Reaction * v.Value;
}
