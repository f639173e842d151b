using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Judging;

namespace CdrVerify.Verification.Results;

/// <summary>What one study found, with its evidence.</summary>
/// <param name="Detail">One sentence with the measured and the expected values.</param>
internal sealed record Finding(Verdict Verdict, string Detail)
{
    /// <summary>Where an order was judged.</summary>
    public Cause? Cause { get; init; }

    /// <summary>Of a weakness; its detail says what is measured.</summary>
    public double? Size { get; init; }

    /// <summary>The main measurement in a few characters, for the scheme-by-topic table.</summary>
    public string Headline { get; init; } = "";

    /// <summary>Within a topic, the report joins the rows of tables that share a title.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>Within a topic, the report overlays line figures that share a title, and draws a repeated label once.</summary>
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>The solve failed, or was not tried.</summary>
    public bool LacksSolution { get; init; }

    /// <summary>On a user's own case, what the recommendation weighs.</summary>
    public Candidate? Candidate { get; init; }

    /// <summary>On the ladder, what the diagnosis weighs.</summary>
    public RungEvidence? Evidence { get; init; }

    /// <summary>A discretisation error on a fixed mesh, for a later run to compare with.</summary>
    public double? Error { get; init; }

    /// <summary>With the verdict of this and further findings, and its own evidence.</summary>
    public Finding And(params Finding[] others)
    {
        var all = All([this, .. others]);
        return this with { Verdict = all.Verdict, Detail = all.Detail, Cause = all.Cause, Size = all.Size };
    }

    /// <summary>State the condition so that it is false for NaN: <c>error &lt;= limit</c>.</summary>
    public static Finding Require(bool holds, string detail) => new(holds ? Verdict.Pass : Verdict.Fail, detail);

    public static Finding Weakness(double size, string detail) => new(Verdict.Weakness, detail) { Size = size };

    /// <summary>The worst of several findings. Its detail is that of the parts that decide the verdict.</summary>
    public static Finding All(params IReadOnlyList<Finding> parts)
    {
        var verdict = parts.Select(part => part.Verdict).Worst();
        var deciding = parts.Where(part => verdict == Verdict.Pass || part.Verdict != Verdict.Pass);
        var worst = parts.FirstOrDefault(part => part.Verdict == verdict);
        return new(verdict, parts.Count == 0 ? "nothing was checked" : string.Join("; ", deciding.Select(part => part.Detail)))
        {
            Cause = worst?.Cause,
            Size = worst?.Size,
        };
    }
}
