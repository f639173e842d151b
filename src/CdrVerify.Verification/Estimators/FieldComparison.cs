using CdrVerify.Core;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators.Fields;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Estimators;

/// <summary>A field against expected values, matched by their coordinates.</summary>
/// <param name="Missing">Expected points at which the field has no node.</param>
/// <param name="Difference">The largest; NaN if any value is not finite.</param>
internal sealed record FieldComparison(int Dimension, int Matched, Point[] Missing, double Difference, Point Worst, double Actual, double Expected)
{
    /// <summary>Stored coordinates have 12 digits or more.</summary>
    private const double SamePoint = 1e-9;

    public static FieldComparison Of(Solution solution, (Point[] Points, double[] Values) expected) =>
        Of((solution.Layout.Points, solution.Nodal), expected, solution.Layout.Dimension);

    public static FieldComparison Of((Point[] Points, double[] Values) actual, (Point[] Points, double[] Values) expected, int dimension) =>
        Of(PointMatcher.Pair(actual, expected, new Point(SamePoint, SamePoint, SamePoint)), dimension);

    public static FieldComparison Of(FieldPairs pairs, int dimension)
    {
        var worst = pairs.Worst(pair => pair.Difference);
        return new(dimension, pairs.Count, pairs.OnlyExpected, worst.Difference, worst.Point, worst.Actual, worst.Expected);
    }

    public Finding Within(double tolerance, string reference)
    {
        if (Missing.Length > 0 || Matched == 0)
        {
            return new(
                Verdict.Fail, $"{Missing.Length.Text()} points of {reference} are missing, such as {Missing.FirstOrDefault().Describe(Dimension)}");
        }

        string detail = $"differs from {reference} by {Difference.Scientific(2)} (limit {tolerance.Scientific(2)}) over {Matched.Text()} points";
        bool holds = Difference <= tolerance;
        string place = holds ? "" : $": {Actual.Brief(12)} against {Expected.Brief(12)} at {Worst.Describe(Dimension)}";
        return Finding.Require(holds, detail + place) with { Headline = Difference.Scientific(2) };
    }
}
