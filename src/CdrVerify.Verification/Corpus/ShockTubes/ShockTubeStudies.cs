using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.ShockTubes;

internal static class ShockTubeStudies
{
    public static void AddTo(Plan plan) => _ = plan;
}
