using System.Xml.Linq;
using CdrVerify.Verification.Results;

namespace CdrVerify.Reporting.Exports;

/// <summary>
/// A run for a CI server: a suite for each kind of study. An inconclusive study is a failure here, as it is for the exit code,
/// and what a scheme does not support is skipped.
/// </summary>
internal static class JUnitXml
{
    public static string Serialize(RunResult run)
    {
        var cases = run.Studies.Select(study => (study.Topic.Kind, Element: Case(study)))
            .Concat(run.Unsupported.Select(gap => (gap.Topic.Kind, Element: Case(gap)))).ToArray();
        var suites = cases.GroupBy(test => test.Kind.Id, test => test.Element)
            .Select(suite => new XElement("testsuite", Text("name", suite.Key), Counts([.. suite]), suite));
        var root = new XElement("testsuites", Text("name", run.Title), Counts([.. cases.Select(test => test.Element)]), suites);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n".ReplaceLineEndings("\n");
    }

    private static XElement Case(StudyResult study)
    {
        string account = $"{study.Finding.Detail}\nagain: {study.Command}".Printable();
        return Case(study.Name, study.Topic, study.Finding.Verdict == Verdict.Pass
            ? new XElement("system-out", account)
            : new XElement("failure", Text("type", study.Finding.Verdict.Word()), Text("message", study.Finding.Detail), account));
    }

    private static XElement Case(Unsupported gap) =>
        Case($"{gap.Topic.Kind.Id}/{gap.Topic.Id}/{gap.Scheme}", gap.Topic, new XElement("skipped", Text("message", gap.Reason)));

    private static XElement Case(string name, Topic topic, XElement outcome) =>
        new("testcase", Text("name", name), Text("classname", $"{topic.Kind.Id}.{topic.Id}"), outcome);

    private static XAttribute[] Counts(XElement[] cases) =>
    [
        new("tests", cases.Length),
        new("failures", cases.Elements("failure").Count()),
        new("errors", 0),
        new("skipped", cases.Elements("skipped").Count()),
    ];

    private static XAttribute Text(string name, string value) => new(name, value.Printable());
}
