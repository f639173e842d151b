using System.Text.Json;
using System.Text.Json.Serialization;
using CdrVerify.Core;
using Microsoft.AspNetCore.Http;

namespace CdrVerify.Cli.Workbench;

/// <summary>The page's files, and its questions. Each question is a form, posted as a JSON object of strings.</summary>
internal sealed class Routes(CancellationToken stopping)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { Converters = { new FiniteOrNull(), new JsonStringEnumConverter() } };
    private static readonly SemaphoreSlim Solvers = new(Limits.SolvesAtOnce);

    private static readonly Dictionary<string, string> MediaTypes =
        new() { [".html"] = "text/html", [".css"] = "text/css", [".js"] = "text/javascript", [".svg"] = "image/svg+xml" };

    private static readonly Dictionary<string, Func<Form, object>> Questions = new()
    {
        ["/api/start"] = _ => Presets.Menu,
        ["/api/preview"] = Preview.Of,
        ["/api/solve"] = form => new Comparison(form).Answer(),
        ["/api/download"] = Download.Of,
        ["/api/converge"] = RefinementStudy.Of,
        ["/api/table"] = TableAnalysis.Of,
    };

    /// <summary>Compiles the slider's path while the user is still opening the page.</summary>
    public static void WarmUp()
    {
        var form = Presets.Opening.With("peclet", "2");
        foreach (string question in (string[])["/api/start", "/api/preview", "/api/solve"])
        {
            JsonSerializer.SerializeToUtf8Bytes(Questions[question](form), Json);
        }
    }

    public async Task Answer(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        RequestGuard.Protect(response.Headers);
        string path = request.Path.Value is null or "/" ? "/index.html" : request.Path.Value;
        if (RequestGuard.Refusal(request) is var (status, reason))
        {
            await Refuse(response, status, reason);
        }
        else if (HttpMethods.IsPost(request.Method) && Questions.TryGetValue(path, out var question))
        {
            await Ask(context, question);
        }
        else if ((HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)) && MediaTypes.TryGetValue(Path.GetExtension(path), out string? type)
            && typeof(Routes).Assembly.GetManifestResourceStream($"workbench{path}") is { } file)
        {
            response.ContentType = $"{type}; charset=utf-8";
            await file.CopyToAsync(response.Body, context.RequestAborted);
        }
        else
        {
            await Refuse(response, StatusCodes.Status404NotFound, "There is no such page.");
        }
    }

    private static Task Refuse(HttpResponse response, int status, string reason)
    {
        response.StatusCode = status;
        return response.WriteAsJsonAsync(Complaint(reason), Json);
    }

    private static object Complaint(string message, string? field = null) => new { Error = new { Field = field, Message = message } };

    private async Task Ask(HttpContext context, Func<Form, object> question)
    {
        Dictionary<string, string?>? fields;
        try
        {
            fields = await JsonSerializer.DeserializeAsync<Dictionary<string, string?>>(context.Request.Body, Json, context.RequestAborted);
        }
        catch (Exception error) when (error is JsonException or BadHttpRequestException)
        {
            await (error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } large
                ? Refuse(context.Response, large.StatusCode, RequestGuard.TooLarge)
                : Refuse(context.Response, StatusCodes.Status400BadRequest, "The request is not a JSON object of strings."));
            return;
        }

        // A mistake in the form is an ordinary answer, with status 200: a browser logs any other as an error of the page.
        object answer = await Compute(question, new Form(fields ?? []), context.RequestAborted);
        if (answer is Download download)
        {
            context.Response.ContentType = "application/octet-stream";
            context.Response.Headers.ContentDisposition = $"attachment; filename=\"{download.Name}\"";
            await context.Response.Body.WriteAsync(download.Content, context.RequestAborted);
            return;
        }

        await context.Response.WriteAsJsonAsync(answer, Json, context.RequestAborted);
    }

    /// <param name="abandoned">The page drops a request when a newer one replaces it.</param>
    private async Task<object> Compute(Func<Form, object> question, Form form, CancellationToken abandoned)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(abandoned, stopping);
        limit.CancelAfter(TimeSpan.FromSeconds(Limits.Seconds));
        var token = limit.Token;
        object Work()
        {
            Workers.Cancellation = token;
            Solvers.Wait(token);
            try
            {
                return question(form);
            }
            finally
            {
                Solvers.Release();
            }
        }

        try
        {
            return await Task.Factory.StartNew(Work, token, TaskCreationOptions.LongRunning, TaskScheduler.Default).WaitAsync(token);
        }
        catch (Exception error)
        {
            return error switch
            {
                FormException mistake => Complaint(mistake.Message, mistake.Field),
                InputException or SolveException => Complaint(error.Message),
                _ when token.IsCancellationRequested =>
                    Complaint($"stopped: the workbench allows {Limits.Seconds.Text()} s. Use fewer cells or steps, or the command line."),
                _ => Complaint($"CdrVerify has a fault of its own ({error.GetType().Name}: {error.Message}). Please report it, with the page's address."),
            };
        }
    }

    /// <summary>JSON has no NaN: what is undefined is null.</summary>
    private sealed class FiniteOrNull : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
