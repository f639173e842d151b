using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using CdrVerify.Formats;

namespace CdrVerify.Reporting.Files;

/// <summary>
/// Writes a report's files, from any thread, and keeps a manifest of them with their hashes.
/// A file of an earlier report is removed only if the manifest lists it and nobody has changed it since.
/// </summary>
internal sealed partial class ReportFolder(string directory)
{
    public const string ManifestName = ".cdrverify-manifest";

    private readonly ConcurrentDictionary<string, string> hashes = new();

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content)
    {
        AtomicFile.Write(Path.Combine(directory, name), stream => stream.Write(content));
        hashes[name] = Hash(content);
    }

    /// <summary>Removes what only the earlier report had, and records what this one has.</summary>
    public void ReplaceManifest()
    {
        string manifest = Path.Combine(directory, ManifestName);
        IfAccessible(() =>
        {
            foreach (var entry in File.ReadAllLines(manifest).Select(line => ManifestLine().Match(line)).Where(entry => entry.Success))
            {
                IfAccessible(() => RemoveIfStale(entry.Groups["name"].Value, entry.Groups["hash"].Value));
            }
        });
        var lines = hashes.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => $"{file.Value}  {file.Key}\n");
        AtomicFile.WriteText(manifest, string.Concat(lines));
    }

    private void RemoveIfStale(string name, string hash)
    {
        var file = new FileInfo(Path.Combine(directory, name));
        bool mayLeadOutside = file.LinkTarget is not null || (name.Contains('/') && file.Directory?.LinkTarget is not null);
        if (!hashes.ContainsKey(name) && !mayLeadOutside && Hash(File.ReadAllBytes(file.FullName)) == hash)
        {
            file.Delete();
        }
    }

    private static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static void IfAccessible(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A first report has no manifest, and a leftover that is gone or locked does the new report no harm.
        }
    }

    // Only names that a report could have made, so no line can reach another folder.
    [GeneratedRegex(@"^(?<hash>[0-9a-f]{64})  (?<name>[a-z0-9-]+\.html|figures/[a-z0-9-]+\.(svg|png)|tables/[a-z0-9-]+\.csv)$")]
    private static partial Regex ManifestLine();
}
