using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Spirv.Passes;

/// <summary>
/// Wraps the body of <c>main</c>, or whole functions, as a fragment module with a float input and a float output.
/// </summary>
internal static class Snippet
{
    public static Module Of(string code, string globals = "", string decorations = "", string capabilities = "") =>
        Module.Read(
            Khronos.Assemble(
                $"""
                OpCapability Shader
                {capabilities}
                %ext = OpExtInstImport "GLSL.std.450"
                OpMemoryModel Logical GLSL450
                OpEntryPoint Fragment %main "main" %in %out
                OpExecutionMode %main OriginUpperLeft
                OpName %in "in"
                OpName %out "out"
                OpDecorate %in Location 0
                OpDecorate %out Location 0
                {decorations}
                %void = OpTypeVoid
                %fn = OpTypeFunction %void
                %bool = OpTypeBool
                %int = OpTypeInt 32 1
                %float = OpTypeFloat 32
                %vec2 = OpTypeVector %float 2
                %input = OpTypePointer Input %float
                %output = OpTypePointer Output %float
                %local = OpTypePointer Function %float
                %true = OpConstantTrue %bool
                %i0 = OpConstant %int 0
                %i1 = OpConstant %int 1
                %f0 = OpConstant %float 0
                %f1 = OpConstant %float 1
                %f2 = OpConstant %float 2
                %f3 = OpConstant %float 3
                %in = OpVariable %input Input
                %out = OpVariable %output Output
                {globals}
                {(code.Contains("OpFunction ") ? code : InMain(code))}
                """,
                "--target-env",
                "spv1.3"
            )
        );

    /// <summary>
    /// Its functions as text, in which an id goes by its place there, or by what it is if it is global.
    /// </summary>
    public static string Code(this Module module)
    {
        var code = module.Instructions().Where(instruction => !instruction.IsGlobal).ToList();
        return string.Join('\n', code.Select(Describe));

        string Describe(Instruction instruction) =>
            $"{instruction.Opcode} {string.Join(' ', instruction.Operands.ToArray().Select(Name))}";

        string Name(Operand operand) =>
            operand.Id?.Definition is not { } definition ? $"{operand.Word}"
            : definition.IsGlobal ? $"({Describe(definition)})"
            : $"%{code.IndexOf(definition)}";
    }

    private static string InMain(string body) =>
        $"%main = OpFunction %void None %fn\n%entry = OpLabel\n{body}\nOpReturn\nOpFunctionEnd";
}
