namespace CdrVerify.Mutation;

/// <summary>The run cannot give a score.</summary>
internal sealed class RunException(string message) : Exception(message);
