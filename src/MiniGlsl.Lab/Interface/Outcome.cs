using System.Text.Json;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Interface;

/// <summary>The value of one output. A component that is undefined is null.</summary>
internal sealed record OutputValue(string Name, double?[] Components)
{
    public override string ToString() => $"{Name} = {Numbers.Join(Array.ConvertAll(Components, Format))}";

    private static string Format(double? component) =>
        component is { } known ? Numbers.Format(known) : Numbers.Undefined;
}

/// <summary>What came of one fragment, for a person or a script to read.</summary>
/// <param name="Outputs">Empty when the fragment was discarded.</param>
/// <param name="IsDiscarded">Whether it reached an <c>OpKill</c>.</param>
/// <param name="Undefined">Why it is undefined, if it is.</param>
internal sealed record Outcome(OutputValue[] Outputs, bool IsDiscarded, string? Undefined)
{
    public static Outcome Of(BoundShader shader, FragmentResults results, int fragment)
    {
        var isDiscarded = results.IsDiscarded(fragment);
        return new Outcome(
            isDiscarded ? [] : [.. shader.Outputs.Select(ValueOf)],
            isDiscarded,
            results.ExplainUndefined(fragment)
        );

        OutputValue ValueOf(Port output)
        {
            var components = results
                .Get(fragment, output.Variable)
                .Select(
                    (value, component) =>
                        results.IsUndefined(fragment, output.Variable, component) ? null : (double?)value
                );
            return new OutputValue(output.Name, [.. components]);
        }
    }

    /// <summary>A line for each output.</summary>
    public IEnumerable<string> Lines() =>
        IsDiscarded ? ["discarded"]
        : Outputs.Length == 0 ? ["no output is written"]
        : Outputs.Select(output => output.ToString());

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (IsDiscarded)
        {
            json.WriteBoolean("discarded", true);
        }

        foreach (var (name, components) in Outputs)
        {
            Numbers.WriteJson(json, name, components);
        }

        json.WriteEndObject();
    }
}
