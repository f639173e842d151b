namespace CdrVerify.Mutation.Mutants;

/// <summary>One line of a source file, before and after a change.</summary>
/// <param name="File">The path in the project.</param>
/// <param name="Line">From 1.</param>
internal sealed record Mutant(string File, int Line, int Column, string Kind, string Before, string After)
{
    public string Name => $"{File}:{Line}:{Column}:{Kind}";
}
