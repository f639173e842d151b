using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.Neural;

internal static class NeuralStudies
{
    public static void AddTo(Plan plan) => _ = plan;
}
