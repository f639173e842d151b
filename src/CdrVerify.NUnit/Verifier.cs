using VerifyTests;

namespace CdrVerify.NUnit;

/// <summary>Stands in for the Verify.NUnit package, with its call shape; docs/testing.md says why.</summary>
internal static class Verifier
{
    public static async Task Verify(string target, string extension, VerifySettings settings, string directory, string name)
    {
        Directory.CreateDirectory(directory);
        settings.DisableDiff();
        settings.DisableRequireUniquePrefix();
        using var verifier = new InnerVerifier(directory, name, settings);
        await verifier.VerifyString(target, extension).ConfigureAwait(false);
    }
}
