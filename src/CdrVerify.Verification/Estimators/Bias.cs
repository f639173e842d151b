using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;
using MathNet.Numerics.LinearAlgebra;

namespace CdrVerify.Verification.Estimators;

/// <summary>
/// The error that would remain at h = 0. A coefficient that is wrong by 0.1 % leaves the order intact on affordable meshes,
/// but shows here: smooth moments of the signed error are extrapolated with m₀ + c h^q + d h^(q+1).
/// </summary>
/// <param name="Size">From the finest three levels, as a fraction of the solution's largest value.</param>
/// <param name="Confirmed">The three levels before give the same remainder, so it is no higher-order term or noise.</param>
internal sealed record Bias(double Size, bool Confirmed)
{
    /// <summary>A fifth of what 0.1 % in any coefficient does on the ladder, and above the noise of six printed digits.</summary>
    public const double Negligible = 1e-5;

    /// <summary>A term of order ½ or more changes by 41 % or more between levels.</summary>
    private const double Agreement = 0.25;

    private const int ModesPerAxis = 4;

    /// <summary>The error's lowest cosine coefficients, relative to the solution's largest value.</summary>
    public static double[] Moments(Solution solution, Problem problem, double[] error)
    {
        var (box, layout) = (problem.Domain, solution.Layout);
        var moments = new double[(int)Math.Pow(ModesPerAxis, box.Dimension)];
        double scale = 1 / (box.Volume * solution.Magnitude + double.Epsilon);
        Span<double> modes = stackalloc double[3 * ModesPerAxis];
        for (int node = 0; node < error.Length; node++)
        {
            for (int slot = 0; slot < box.Dimension * ModesPerAxis; slot++)
            {
                var (axis, mode) = Math.DivRem(slot, ModesPerAxis);
                modes[slot] = mode == 0
                    ? 1
                    : Math.Sqrt(2) * Math.Cos(mode * Math.PI * (layout.Points[node][axis] - box.Lower[axis]) / box.Length(axis));
            }

            for (int moment = 0; moment < moments.Length; moment++)
            {
                double term = scale * layout.Volumes[node] * error[node];
                for (int axis = 0, rest = moment; axis < box.Dimension; axis++, rest /= ModesPerAxis)
                {
                    term *= modes[axis * ModesPerAxis + rest % ModesPerAxis];
                }

                moments[moment] += term;
            }
        }

        return moments;
    }

    /// <summary>Null with fewer than three levels.</summary>
    public static Bias? Estimate(double[] h, double[][] moments, double order)
    {
        double[] Limit(int end)
        {
            var powers = Matrix<double>.Build.Dense(3, 3, (level, term) =>
                term == 0 ? 1 : Math.Pow(h[end - 3 + level] / h[end - 1], order + term - 1));
            return [.. powers.Solve(Matrix<double>.Build.DenseOfRowArrays(moments[(end - 3)..end])).Row(0)];
        }

        static double Length(double[] vector) => Math.Sqrt(Vectors.Dot(vector, vector));
        if (h.Length < 3)
        {
            return null;
        }

        double[] limit = Limit(h.Length);
        double size = Length(limit);
        return new(size, h.Length > 3 && size > Negligible && Length(Vectors.Subtract(limit, Limit(h.Length - 1))) <= Agreement * size);
    }
}
