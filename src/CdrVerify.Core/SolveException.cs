namespace CdrVerify.Core;

/// <summary>A solve that failed: singular, not converged or not finite.</summary>
public sealed class SolveException(string message) : Exception(message);
