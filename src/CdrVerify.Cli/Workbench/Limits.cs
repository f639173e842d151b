namespace CdrVerify.Cli.Workbench;

/// <summary>What one request may ask for. The commands take larger problems.</summary>
internal static class Limits
{
    public const int RequestBytes = 1_000_000;
    public const int FieldLength = 5000;
    public const int Schemes = 4;
    public const int RulesOnASide = 8;
    public const int Nodes = 70_000;
    public const int Steps = 5000;
    public const int Seconds = 60;
    public const int SolvesAtOnce = 4;
}
