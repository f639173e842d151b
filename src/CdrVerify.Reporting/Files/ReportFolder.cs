using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using CdrVerify.Core;
using CdrVerify.Formats;

namespace CdrVerify.Reporting.Files;

/// <summary>
/// Writes a report's files, from any thread, and keeps a manifest of them with their hashes.
/// They wait in a hidden folder until all are written, so a run that stops or fills the disk leaves the earlier report whole.
/// A file of an earlier report is removed only if the manifest lists it and nobody has changed it since.
/// </summary>
internal sealed partial class ReportFolder(string directory) : IDisposable
{
    public const string ManifestName = ".cdrverify-manifest";

    private const string DraftName = ".cdrverify-draft";

    private readonly string draft = Path.Combine(directory, DraftName);
    private readonly ConcurrentDictionary<string, string> hashes = new();

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content)
    {
        AtomicFile.Write(Path.Combine(draft, name), stream => stream.Write(content));
        hashes[name] = Hash(content);
    }

    public void Dispose() => IfAccessible(() => Directory.Delete(draft, recursive: true));

    /// <summary>Moves the files into place, the index last, and removes what only the earlier report had.</summary>
    public void Publish()
    {
        string manifest = Path.Combine(directory, ManifestName);
        var lines = hashes.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => $"{file.Value}  {file.Key}\n");
        AtomicFile.WriteText(Path.Combine(draft, ManifestName), string.Concat(lines));
        foreach (string folder in hashes.Keys.Select(name => Path.GetDirectoryName(Path.Combine(directory, name))!).Distinct())
        {
            Directory.CreateDirectory(File.Exists(folder)
                ? throw new InputException(new Origin(folder), "is a file, where the report needs a folder. Move it, or choose another --out.")
                : folder);
        }

        // Renaming takes a moment and needs no room. Ctrl-C waits for it.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = true);
        foreach (string name in hashes.Keys.OrderBy(name => (!name.Contains('/'), name == "index.html")))
        {
            File.Move(Path.Combine(draft, name), Path.Combine(directory, name), overwrite: true);
        }

        IfAccessible(() =>
        {
            foreach (var entry in File.ReadAllLines(manifest).Select(line => ManifestLine().Match(line)).Where(entry => entry.Success))
            {
                IfAccessible(() => RemoveIfStale(entry.Groups["name"].Value, entry.Groups["hash"].Value));
            }
        });
        File.Move(Path.Combine(draft, ManifestName), manifest, overwrite: true);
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
