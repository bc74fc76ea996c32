using MiniGlsl.Compiler;
using static MiniGlsl.Tests.Compiler.Shaders;

namespace MiniGlsl.Tests.Compiler;

/// <summary>
/// Tries every operator and function on every type, against the table of docs/language.md as it is restated here.
/// </summary>
public class OperatorTableTests
{
    private static readonly string[] Types =
    [
        "bool",
        "bvec2",
        "bvec3",
        "bvec4",
        "int",
        "ivec2",
        "ivec3",
        "ivec4",
        "float",
        "vec2",
        "vec3",
        "vec4",
    ];

    [Theory]
    [InlineData("^", "int float", "ss")]
    [InlineData("*", "int float", "ss vv sv vs")]
    [InlineData("/", "int float", "ss")]
    [InlineData("+", "int float", "ss vv")]
    [InlineData("-", "int float", "ss vv")]
    [InlineData("<", "int float", "ss", "bool")]
    [InlineData("<=", "int float", "ss", "bool")]
    [InlineData(">", "int float", "ss", "bool")]
    [InlineData(">=", "int float", "ss", "bool")]
    [InlineData("==", "bool int float", "ss vv", "bool")]
    [InlineData("!=", "bool int float", "ss vv", "bool")]
    [InlineData("&&", "bool", "ss vv")]
    [InlineData("||", "bool", "ss vv")]
    public void A_binary_operator_takes_exactly_its_types(
        string symbol,
        string bases,
        string shapes,
        string result = null
    ) =>
        Check(
            "MG3008",
            from left in Types
            from right in Types
            select ($"a_{left} {symbol} b_{right}", ResultOf(left, right, bases, shapes, result))
        );

    [Theory]
    [InlineData("-", "int float")]
    [InlineData("!", "bool")]
    public void A_unary_operator_takes_exactly_its_types(string symbol, string bases) =>
        Check("MG3008", Types.Select(type => ($"{symbol}a_{type}", bases.Contains(BaseOf(type)) ? type : null)));

    [Fact]
    public void A_function_takes_exactly_its_types()
    {
        Check("MG3011", Types.Select(type => ($"rsq(a_{type})", type is "int" or "float" ? "float" : null)));
        Check("MG3011", Types.Select(type => ($"lit(a_{type})", type is "vec4" ? "vec4" : null)));
        Check(
            "MG3011",
            Types.SelectMany(_ => Types, (left, right) => ($"dp3(a_{left}, b_{right})", Dp3Of(left, right)))
        );

        static string Dp3Of(string left, string right) =>
            left == right && SizeOf(left) >= 3 && BaseOf(left) != "bool" ? BaseOf(left) : null;
    }

    [Fact]
    public void A_constructor_takes_one_scalar_for_each_component() =>
        Check(
            "MG3010",
            from type in Types
            from argument in Types
            from count in Enumerable.Range(1, 5)
            let arguments = string.Join(", ", Enumerable.Repeat($"a_{argument}", count))
            select ($"{type}({arguments})", argument == BaseOf(type) && count == SizeOf(type) ? type : null)
        );

    private static string BaseOf(string type) =>
        type[0] switch
        {
            'b' => "bool",
            'i' => "int",
            _ => "float",
        };

    private static int SizeOf(string type) => char.IsDigit(type[^1]) ? type[^1] - '0' : 1;

    private static string ResultOf(string left, string right, string bases, string shapes, string result)
    {
        var shape = (SizeOf(left) == 1 ? "s" : "v") + (SizeOf(right) == 1 ? "s" : "v");
        var fits =
            BaseOf(left) == BaseOf(right)
            && bases.Contains(BaseOf(left))
            && shapes.Contains(shape)
            && (shape != "vv" || left == right);
        return fits ? result ?? (SizeOf(left) > SizeOf(right) ? left : right) : null;
    }

    /// <summary>
    /// An expression with no result type must get the error. The others must have that type, and give a valid module.
    /// </summary>
    private static void Check(string error, IEnumerable<(string Expression, string Result)> cases)
    {
        // Values that depend on an input, so that no operation is treated as a special case.
        var declarations =
            string.Concat(Types.Select(type => $"{type} a_{type}; {type} b_{type};"))
            + $"if (env1[0] < 0.5) {{ {string.Concat(Types.Select(type => $"a_{type} = {Ones(type)}; b_{type} = {Ones(type)};"))} }}";
        foreach (var (expression, _) in cases.Where(item => item.Result is null))
        {
            Codes(Around($"{declarations} float x = {expression};")).ShouldContain(error, expression);
        }

        var valid = string.Concat(
            cases.Where(item => item.Result is not null).Select(item => $"{{ {item.Result} r = {item.Expression}; }}")
        );
        valid.ShouldNotBeEmpty();
        foreach (var target in Enum.GetValues<Target>())
        {
            Compile(Around(declarations + valid), new() { Target = target }).ShouldBeValid(target);
        }
    }

    private static string Ones(string type) =>
        $"{type}({string.Join(", ", Enumerable.Repeat(BaseOf(type) switch { "bool" => "true", "int" => "1", _ => "1.0" }, SizeOf(type)))})";
}
