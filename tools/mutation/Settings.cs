namespace CdrVerify.Mutation;

/// <summary>The command line; `--help` describes each part.</summary>
internal sealed record Settings(Target Target, int Count, int Seed, int Jobs, int BudgetSeconds, string? Rerun, string[] Only);
