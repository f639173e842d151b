using CdrVerify.Core;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Estimators;

/// <summary>A field against expected values, matched by their coordinates.</summary>
/// <param name="Missing">Expected points at which the field has no node.</param>
internal sealed record FieldComparison(int Dimension, int Matched, Point[] Missing, double Difference, Point Worst, double Actual, double Expected)
{
    /// <summary>Stored coordinates have 12 digits or more.</summary>
    private const double SamePoint = 1e-9;

    public static FieldComparison Of(Solution solution, (Point[] Points, double[] Values) expected) =>
        Of((solution.Layout.Points, solution.Nodal), expected, solution.Layout.Dimension);

    public static FieldComparison Of((Point[] Points, double[] Values) actual, (Point[] Points, double[] Values) expected, int dimension)
    {
        int[] order = [.. Enumerable.Range(0, actual.Points.Length)];
        double[] xs = Array.ConvertAll(actual.Points, point => point.X);
        Array.Sort(xs, order);
        var result = new FieldComparison(dimension, 0, [], 0, default, 0, 0);
        foreach (var (point, value) in expected.Points.Zip(expected.Values))
        {
            int start = Array.BinarySearch(xs, point.X - SamePoint) is var found && found < 0 ? ~found : found;
            int node = order.Skip(start).TakeWhile(i => actual.Points[i].X <= point.X + SamePoint)
                .FirstOrDefault(i => (actual.Points[i] - point).Length <= SamePoint, -1);
            double difference = node < 0 ? 0 : Math.Abs(actual.Values[node] - value);
            result = node < 0 ? result with { Missing = [.. result.Missing, point] } : result with { Matched = result.Matched + 1 };
            if (difference > result.Difference || double.IsNaN(difference))
            {
                result = result with { Difference = difference, Worst = point, Actual = actual.Values[node], Expected = value };
            }
        }

        return result;
    }

    public Finding Within(double tolerance, string reference)
    {
        if (Missing.Length > 0 || Matched == 0)
        {
            return new(Verdict.Fail, $"{Missing.Length.Text()} points of {reference} are missing, such as {Missing.FirstOrDefault().Describe(Dimension)}");
        }

        string detail = $"differs from {reference} by {Difference.Scientific(2)} (limit {tolerance.Scientific(2)}) over {Matched.Text()} points";
        bool holds = Difference <= tolerance;
        string place = holds ? "" : $": {Actual.Brief(12)} against {Expected.Brief(12)} at {Worst.Describe(Dimension)}";
        return Finding.Require(holds, detail + place) with { Headline = Difference.Scientific(2) };
    }
}
