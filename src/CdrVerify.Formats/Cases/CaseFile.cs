using CdrVerify.Core;
using CdrVerify.Core.Expressions;
using CdrVerify.Core.Problems;
using CdrVerify.Formats.Meshes;

namespace CdrVerify.Formats.Cases;

/// <summary>A case file that has been parsed. It becomes a problem once its parameters have their values.</summary>
internal sealed class CaseFile
{
    private const long MostBytes = 1_000_000;

    private readonly string text;
    private readonly TomlValue root;
    private readonly Lazy<NamedMesh?> mesh;

    /// <param name="file">The name to show in messages.</param>
    /// <param name="readMesh">Reads the mesh that the case names. Without it, a case cannot make us read a file.</param>
    public CaseFile(string text, string file, Func<string, NamedMesh>? readMesh = null)
    {
        (this.text, root, Name) = (text, new TomlReader(file).Read(text), Path.GetFileNameWithoutExtension(file));
        mesh = new(() => root["domain"]?["mesh"] is not { } entry ? null
            : readMesh is not null && entry.Content is string { Length: > 0 } path ? readMesh(path)
            : throw entry.Error(readMesh is null ? "a mesh file cannot be used here. Use the command line." : "'mesh' must be the name of a file, in quotes."));
    }

    public string Name { get; }

    public static CaseFile Load(string path) => new(TextFile.Read(path, MostBytes), path, name =>
    {
        string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", name);
        return NamedMesh.Read(TextFile.ReadBytes(beside, NamedMesh.MostBytes), beside);
    });

    public Problem With(params (string Name, double Value)[] parameters)
    {
        var problem = Unchecked(parameters);
        ProblemSamples.Validate(problem);
        return problem;
    }

    /// <summary>The problem, without a look at the values that its data take.</summary>
    public Problem Unchecked(params (string Name, double Value)[] parameters)
    {
        root.WithKeys("title", "parameters", "domain", "equation", "boundary", "time", "euler");
        var scope = CaseScope.Of(root, parameters.GroupBy(pair => pair.Name).ToDictionary(group => group.Key, group => group.Last().Value));
        var domain = root.Required("domain", "[domain] and then x = [0, 1]").WithKeys("x", "y", "z", "mesh");
        if (domain["mesh"] is { } named && (domain.Entries.Count > 1 || root["euler"] is not null))
        {
            throw named.Error("'mesh' is the whole domain of a scalar equation. Remove it, or remove x, y, z and [euler].");
        }

        var (box, sideNames) = mesh.Value is { } file ? MeshSides.Of(file, root["boundary"]) : (ReadBox(domain, scope), null);
        string? heading = root["title"] is { } title ? title.Content as string ?? throw title.Error("'title' must be text in quotes.") : null;
        string definition = string.Join('\n', [text, mesh.Value?.Digest, .. scope.Parameters.Values.Select(value => value.RoundTrip())]);
        if (root["euler"] is not null)
        {
            return ShockTubeReader.Read(Name, root, scope, box) with { Parameters = scope.Parameters, Title = heading, Definition = definition };
        }

        scope = scope with { Variables = "xyz"[..box.Dimension] + (root["time"] is null ? "" : "t") };

        var table = root.Required("equation", "[equation] and then diffusion = 1").WithKeys("diffusion", "velocity", "reaction", "source", "exact");
        var exact = table["exact"] is { } formula ? scope.Field(formula, "the exact solution") : null;
        var equation = ReadEquation(table, scope, box.Dimension, exact);
        return new Problem(Name, box, equation, new BoundaryReader(scope, equation, exact, box).Read(root, sideNames))
        {
            Exact = exact,
            Time = root["time"] is { } time ? ReadTime(time, scope, exact) : null,
            Parameters = scope.Parameters,
            Title = heading,
            Definition = definition,
        };
    }

    private static Evolution ReadTime(TomlValue time, CaseScope scope, Field? exact)
    {
        var end = time.WithKeys("end", "initial").Required("end", "end = 1");
        var initial = time["initial"] is null or { Content: "exact" } && exact is not null
            ? exact
            : scope.Field(time.Required("initial", "initial = 0"), "the initial value");
        return new Evolution(
            scope.Number(end) > 0 ? scope.Number(end) : throw end.Error("'end' must be positive: time starts at 0."),
            new Field(initial.Expression.Substitute(Expression.TimeVariable, 0), "the initial value", initial.Origin) { Text = initial == exact ? null : initial.Text });
    }

    private static Box ReadBox(TomlValue domain, CaseScope scope)
    {
        int dimension = domain["z"] is not null ? 3 : domain["y"] is not null ? 2 : 1;
        Point lower = default, upper = default;
        for (int axis = 0; axis < dimension; axis++)
        {
            string name = "xyz"[axis].ToString();
            var range = domain.Required(name, $"{name} = [0, 1]");
            if (range.Items.Select(scope.Number).ToArray() is not [var low, var high] || !(low < high) || !double.IsNormal(high - low))
            {
                throw range.Error($"'{name}' must be two numbers, the lower one first, as in {name} = [0, 1].");
            }

            (lower, upper) = (lower.With(axis, low), upper.With(axis, high));
        }

        return new Box(dimension, lower, upper);
    }

    private static Equation ReadEquation(TomlValue table, CaseScope scope, int dimension, Field? exact)
    {
        TomlValue OrZero(string key) => table[key] ?? new TomlValue(key, table.Origin, 0.0);
        var velocity = OrZero("velocity");
        IReadOnlyList<TomlValue> components = velocity.Content is 0.0 or "0" ? [.. Enumerable.Repeat(velocity, dimension)] : velocity.Items;
        if (components.Count != dimension)
        {
            throw velocity.Error(
                $"'velocity' has {components.Count.Text()} component(s), but the domain has {dimension.Text()} axis or axes. Give one for each.");
        }

        var equation = new Equation(
            scope.Field(table.Required("diffusion", "diffusion = 1"), "the diffusion", neverNegative: true),
            [.. components.Select(component => scope.Field(component, "the velocity"))],
            scope.Field(OrZero("reaction"), "the reaction"),
            scope.Field(OrZero("source"), "the source"));
        return exact is null || table["source"] is not null
            ? equation
            : equation with { Source = new Field(equation.SourceFor(exact.Expression), "the source derived from 'exact'", exact.Origin) };
    }
}
