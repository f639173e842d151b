namespace CdrVerify.Core.LinearAlgebra.Direct;

/// <summary>A region of the mesh in the tree of a nested dissection, and later its share of the factors.</summary>
/// <param name="start">Where the region's nodes start in the order: those of the two halves, then the separator.</param>
internal sealed class Front(int start, int end)
{
    public int Start { get; } = start;

    /// <summary>Where the nodes start that this front eliminates. A leaf eliminates its whole region.</summary>
    public int First { get; set; } = start;

    public int End => end;

    public Front[] Children { get; set; } = [];

    /// <summary>The equations: those with a pivot here, those postponed for want of one, and those of the region's border.</summary>
    public int[] Rows { get; set; } = [];

    /// <summary>The unknowns, in the same three groups.</summary>
    public int[] Columns { get; set; } = [];

    public int Pivots { get; set; }

    public int Postponed { get; set; }

    /// <summary>The columns of L, each from its diagonal down, and then the rows of U from the last, each from beyond its diagonal.</summary>
    public ArraySegment<double> Factors { get; set; }

    /// <summary>What the elimination leaves of the other rows and columns, until the parent has taken it.</summary>
    public ArraySegment<double> Remainder { get; set; }

    /// <summary>Whether this front starts a task, so that its parent may run on another thread.</summary>
    public bool IsTask { get; set; }
}
