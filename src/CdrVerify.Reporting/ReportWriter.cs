using CdrVerify.Core;
using CdrVerify.Reporting.Content;
using CdrVerify.Reporting.Exports;
using CdrVerify.Reporting.Figures;
using CdrVerify.Reporting.Figures.Lines;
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
        using var folder = new ReportFolder(directory);
        folder.Write("results.json", ResultsJson.Serialize(run) + "\n");
        folder.Write("junit.xml", JUnitXml.Serialize(run));
        folder.Write("report.css", Resources.Text("report.css"));

        var pens = new PenSet(outline.Schemes.Select(scheme => scheme.Summary.Id));
        var images = Workers.Map([.. outline.Figures], figure => WriteFigure(folder, figure, pens)).ToDictionary(image => image.Path);
        PlacedTable[] tables = [.. outline.Tables];
        Workers.For(tables.Length, table => folder.Write(tables[table].Path, CsvTable.Serialize(tables[table].Table)));
        var chapters = outline.Chapters;
        Workers.For(chapters.Count, chapter => folder.Write(chapters[chapter].Page, KindPage.Render(outline, chapters[chapter], images)));
        folder.Write("index.html", IndexPage.Render(outline));
        folder.Publish();
    }

    private static ImageView WriteFigure(ReportFolder folder, PlacedFigure placed, PenSet pens)
    {
        var picture = Picture.Of(placed.Figure, pens);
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
}
