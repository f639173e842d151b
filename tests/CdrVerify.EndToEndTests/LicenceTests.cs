using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CdrVerify.EndToEndTests;

/// <summary>Looks at the files beside the built tool, which are those that are packed.</summary>
public class LicenceTests
{
    private static string[] Rows => [.. File.ReadLines(Beside("THIRD-PARTY-NOTICES.md")).Where(line => line.Contains("| https://"))];

    [Test]
    public void The_notices_name_every_package_that_the_tool_ships()
    {
        var libraries = JsonNode.Parse(File.ReadAllText(Beside("cdrverify.deps.json")))["libraries"].AsObject();
        var shipped = libraries.Where(library => (string)library.Value["type"] == "package").Select(library => library.Key.Split('/')[0]);

        Assert.That(shipped, Is.Not.Empty.And.SubsetOf(Rows.SelectMany(row => Quoted(row.Split('|')[1]))));
    }

    [Test]
    public void Every_work_has_its_licence_text_beside_the_tool()
    {
        string[][] texts = [.. Rows.Select(row => Quoted(row.Split('|')[4]))];

        Assert.That(texts, Is.Not.Empty.And.All.Not.Empty);
        Assert.That(texts.SelectMany(names => names).Select(Beside), Has.All.Exist);
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static string[] Quoted(string cell) => [.. Regex.Matches(cell, "`(.+?)`").Select(match => match.Groups[1].Value)];
}
