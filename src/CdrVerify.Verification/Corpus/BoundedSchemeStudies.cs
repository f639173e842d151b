using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

internal static class BoundedSchemeStudies
{
    public static void AddTo(Plan plan) => _ = plan;
}
