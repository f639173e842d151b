using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;
using NUnit.Framework.Constraints;

namespace CdrVerify.NUnit;

/// <summary>Runs a study. Only a pass will do: NUnit would let an inconclusive test through the gate.</summary>
internal sealed class PassesConstraint : Constraint
{
    public override string Description => "a study that passes";

    public override ConstraintResult ApplyTo<TActual>(TActual actual) =>
        new Outcome(this, (actual as Study ?? throw new ArgumentException("A study is expected.", nameof(actual))).Run());

    private sealed class Outcome(IConstraint constraint, StudyResult result)
        : ConstraintResult(constraint, result, result.Finding.Verdict == Verdict.Pass)
    {
        public override void WriteMessageTo(MessageWriter writer) =>
            writer.Write($"{result.Finding.Verdict.Word()}: {result.Name}: {result.Finding.Detail}\nagain: {result.Command}\n");
    }
}
