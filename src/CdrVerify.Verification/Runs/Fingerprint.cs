using System.Security.Cryptography;
using System.Text;
using CdrVerify.Core;
using CdrVerify.Formats;

namespace CdrVerify.Verification.Runs;

/// <summary>Short names for everything that a result depends on, so that results of different inputs are never mixed.</summary>
internal static class Fingerprint
{
    /// <summary>Changes with any edit to the schemes, the studies or the embedded corpus, not only with the version number.</summary>
    public static string Tool =>
        Of([.. ((Type[])[typeof(Point), typeof(TextFile), typeof(Fingerprint)]).Select(type => type.Module.ModuleVersionId.ToString())]);

    public static string Of(params IEnumerable<string> parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts))), 0, 16);

    /// <summary>The file's content; the word itself where it names no file.</summary>
    public static string OfFile(string word)
    {
        if (!File.Exists(word))
        {
            return word;
        }

        using var stream = File.OpenRead(word);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
