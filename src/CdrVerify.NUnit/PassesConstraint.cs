using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;
using NUnit.Framework;
using NUnit.Framework.Constraints;

namespace CdrVerify.NUnit;

/// <summary>Runs a study. An inconclusive one fails, since NUnit would let it through the gate; a weakness goes to the test's output.</summary>
internal sealed class PassesConstraint : Constraint
{
    public override string Description => "a study that passes";

    public override ConstraintResult ApplyTo<TActual>(TActual actual)
    {
        var result = (actual as Study ?? throw new ArgumentException("A study is expected.", nameof(actual))).Run();
        if (result.Finding.Verdict == Verdict.Weakness)
        {
            TestContext.Out.WriteLine($"weakness: {result.Name}: {result.Finding.Detail}");
        }

        return new Outcome(this, result);
    }

    private sealed class Outcome(IConstraint constraint, StudyResult result)
        : ConstraintResult(constraint, result, !result.Finding.Verdict.ClosesGate())
    {
        public override void WriteMessageTo(MessageWriter writer) =>
            writer.Write($"{result.Finding.Verdict.Word()}: {result.Name}: {result.Finding.Detail}\nagain: {result.Command}\n");
    }
}
