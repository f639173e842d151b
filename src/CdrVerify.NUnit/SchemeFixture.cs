using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Studies;
using NUnit.Framework;

namespace CdrVerify.NUnit;

/// <summary>Inherit from this, and the ladder, the corpus and field snapshots become tests of your scheme.</summary>
[Parallelizable(ParallelScope.Children)]
public abstract class SchemeFixture<TScheme>
    where TScheme : IScheme, new()
{
    /// <summary>By default, the folder Snapshots beside the test project's file.</summary>
    protected virtual string SnapshotDirectory =>
        Path.Combine(ProjectFolder(new DirectoryInfo(TestContext.CurrentContext.TestDirectory)), "Snapshots");

    private static IEnumerable<TestCaseData> Studies =>
        TestCases.Of(SchemeCheck.Plan(
            new TScheme(), $"cdrverify check --assembly {Shell.Quote(typeof(TScheme).Assembly.Location)} --scheme {Shell.Quote(new TScheme().Id)}"));

    private static IEnumerable<TestCaseData> Snapshots => TestCases.Snapshots([new TScheme()]);

    [TestCaseSource(nameof(Studies))]
    public void StudyPasses(Study study) => Assert.That(study, new PassesConstraint());

    [TestCaseSource(nameof(Snapshots))]
    public Task FieldIsUnchanged(IScheme scheme, Problem problem, Resolution resolution, string name) =>
        FieldSnapshot.Verify(scheme.Solve(problem, resolution), SnapshotDirectory, name);

    private static string ProjectFolder(DirectoryInfo? folder) => folder is null
        ? throw new DirectoryNotFoundException("No project file lies above the test assembly. Override SnapshotDirectory.")
        : folder.EnumerateFiles("*.*proj").Any() ? folder.FullName : ProjectFolder(folder.Parent);
}
