namespace CdrVerify.Verification.Results;

/// <summary>What one study found, with its evidence.</summary>
/// <param name="Detail">One sentence with the measured and the expected values.</param>
internal sealed record Finding(Verdict Verdict, string Detail)
{
    /// <summary>The main measurement in a few characters, for the scheme-by-topic table.</summary>
    public string Headline { get; init; } = "";

    /// <summary>Within a topic, the report joins the rows of tables that share a title.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>Within a topic, the report overlays line figures that share a title, and draws a repeated label once.</summary>
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>The scheme broke down where it does not claim to work. A run lists that with what is not supported, under no verdict.</summary>
    public bool IsOutOfReach { get; init; }

    /// <summary>The solve failed, or was not tried.</summary>
    public bool LacksSolution { get; init; }

    /// <summary>On a user's own case, what the recommendation weighs.</summary>
    public Candidate? Candidate { get; init; }

    /// <summary>A discretisation error on a fixed mesh, for a later run to compare with.</summary>
    public double? Error { get; init; }

    /// <summary>State the condition so that it is false for NaN: <c>error &lt;= limit</c>.</summary>
    public static Finding Require(bool holds, string detail) => new(holds ? Verdict.Pass : Verdict.Fail, detail);

    /// <summary>The worst of several findings. Its detail is that of the parts that decide the verdict.</summary>
    public static Finding All(params IReadOnlyList<Finding> parts)
    {
        var verdict = parts.Select(part => part.Verdict).Worst();
        var deciding = parts.Where(part => verdict == Verdict.Pass || part.Verdict != Verdict.Pass);
        return new(verdict, parts.Count == 0 ? "nothing was checked" : string.Join("; ", deciding.Select(part => part.Detail)));
    }
}
