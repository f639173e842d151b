using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using CdrVerify.Reporting.Content;
using CdrVerify.Reporting.Exports;
using CdrVerify.Reporting.Figures;
using CdrVerify.Reporting.Files;
using CdrVerify.Reporting.Pages;
using CdrVerify.Verification.Results;

namespace CdrVerify.Reporting;

/// <summary>Writes a run as static pages, with its figures, CSV tables, results.json and junit.xml.</summary>
internal static class ReportWriter
{
    public static void Write(RunResult run, string directory)
    {
        var outline = Outline.Of(run);
        var folder = new ReportFolder(directory);
        folder.Write("results.json", ResultsJson.Serialize(run) + "\n");
        folder.Write("junit.xml", JUnitXml.Serialize(run));
        folder.Write("report.css", Resources.Text("report.css"));

        var images = new ConcurrentDictionary<string, ImageView>();
        InParallel(outline.Figures, figure => images[figure.Path] = WriteFigure(folder, figure));
        InParallel(outline.Tables, table => folder.Write(table.Path, CsvTable.Serialize(table.Table)));
        InParallel(outline.Chapters, chapter => folder.Write(chapter.Page, KindPage.Render(outline, chapter, images)));

        // The index comes last, so that it never links to what is not there yet.
        string index = IndexPage.Render(outline);
        folder.ReplaceManifest();
        folder.Write("index.html", index);
    }

    private static ImageView WriteFigure(ReportFolder folder, PlacedFigure placed)
    {
        var picture = Picture.Of(placed.Figure);
        if (Path.GetExtension(placed.Path) == ".png")
        {
            folder.Write(placed.Path, picture.ToPng());
        }
        else
        {
            folder.Write(placed.Path, picture.ToSvg());
        }

        return new(placed.Path, placed.Figure.Title, picture.Width, picture.Height, Small: placed.Figure is MapFigure);
    }

    private static void InParallel<T>(IEnumerable<T> items, Action<T> write)
    {
        try
        {
            var oneAtATime = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneAtATime, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, write);
        }
        catch (AggregateException errors)
        {
            // A full disk must reach the user as the message it was raised with.
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
