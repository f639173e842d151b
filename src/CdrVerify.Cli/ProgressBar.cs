using Spectre.Console;

namespace CdrVerify.Cli;

/// <summary>Shows progress on standard error, when that is a terminal.</summary>
internal static class ProgressBar
{
    /// <param name="work">Gets an action to call after each of its steps.</param>
    public static T Run<T>(string label, int steps, Func<Action, T> work) => Console.IsErrorRedirected ? work(() => { }) : Show(label, steps, work);

    private static T Show<T>(string label, int steps, Func<Action, T> work) => AnsiConsole
        .Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
        .Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
        .Start(context =>
        {
            var task = context.AddTask(Markup.Escape(label), maxValue: steps).IsIndeterminate(steps == 1);
            return work(() => task.Increment(1));
        });
}
