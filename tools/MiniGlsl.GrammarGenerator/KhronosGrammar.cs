using System.Globalization;
using System.Text.Json.Nodes;

namespace MiniGlsl.GrammarGenerator;

/// <summary>
/// An instruction or an enumerant. A quantifier stands in <paramref name="Operands"/> before its operand.
/// </summary>
internal sealed record Entry(string Name, uint Value, string[] Aliases, string[] Operands, string Class);

/// <summary>An operand kind with its enumerants, or an instruction set with its instructions.</summary>
internal sealed record Kind(string Name, string Category, Entry[] Entries);

/// <summary>The facts that the library needs from Khronos's JSON files.</summary>
internal sealed record KhronosGrammar(string Version, Kind[] Kinds)
{
    public static KhronosGrammar Load(string folder)
    {
        var core = Parse(folder, "spirv.core.grammar.json");
        Kind[] kinds =
        [
            ReadInstructions("Op", core),
            ReadInstructions("GlslStd450", Parse(folder, "extinst.glsl.std.450.grammar.json")),
            ReadInstructions("OpenClStd", Parse(folder, "extinst.opencl.std.100.grammar.json")),
            .. Items(core, "operand_kinds").Select(ReadOperandKind),
        ];
        return new($"{core["major_version"]}.{core["minor_version"]} revision {core["revision"]}", kinds);
    }

    private static JsonNode Parse(string folder, string file) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, file))) ?? throw new IOException($"{file} is empty");

    private static Kind ReadInstructions(string name, JsonNode set) =>
        new(name, "InstructionSet", ReadEntries(Items(set, "instructions"), "opname", "opcode", "operands"));

    private static Kind ReadOperandKind(JsonNode kind) =>
        new(
            $"{kind["kind"]}",
            $"{kind["category"]}",
            ReadEntries(Items(kind, "enumerants"), "enumerant", "value", "parameters")
        );

    private static Entry[] ReadEntries(
        IEnumerable<JsonNode> entries,
        string nameKey,
        string valueKey,
        string operandsKey
    ) =>
        [
            .. entries
                .Select(entry => new Entry(
                    $"{entry[nameKey]}",
                    ParseNumber($"{entry[valueKey]}"),
                    [.. Items(entry, "aliases").Select(alias => $"{alias}")],
                    [.. Items(entry, operandsKey).SelectMany(ReadOperand)],
                    string.Concat($"{entry["class"] ?? "None"}".Split('-', '_', '@').Select(Capitalize))
                ))
                .OrderBy(entry => entry.Value),
        ];

    private static string[] ReadOperand(JsonNode operand) =>
        $"{operand["quantifier"]}" switch
        {
            "?" => ["Optional", $"{operand["kind"]}"],
            "*" => ["Repeated", $"{operand["kind"]}"],
            _ => [$"{operand["kind"]}"],
        };

    private static uint ParseNumber(string text) =>
        text.StartsWith("0x", StringComparison.Ordinal)
            ? Convert.ToUInt32(text, 16)
            : uint.Parse(text, CultureInfo.InvariantCulture);

    private static string Capitalize(string word) =>
        word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..];

    private static IEnumerable<JsonNode> Items(JsonNode parent, string key) =>
        parent[key]?.AsArray().OfType<JsonNode>() ?? [];
}
