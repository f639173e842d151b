using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

internal static class ValidationStudies
{
    public static void AddTo(Plan plan) => _ = plan;
}
