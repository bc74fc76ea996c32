using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Tests.Spirv.Execution;

/// <summary>
/// Wraps a few instructions as a fragment module. They find its input in <c>%x</c>, and store to <c>%out</c>.
/// </summary>
internal static class TinyModule
{
    public static Module Of(string body, string globals = "") =>
        Module.Read(
            Khronos.Assemble(
                $"""
                OpCapability Shader
                %ext = OpExtInstImport "GLSL.std.450"
                OpMemoryModel Logical GLSL450
                OpEntryPoint Fragment %main "main" %in %out
                OpExecutionMode %main OriginUpperLeft
                OpName %in "in"
                OpName %out "out"
                OpDecorate %in Location 0
                OpDecorate %out Location 0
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
                %f0 = OpConstant %float 0
                %f1 = OpConstant %float 1
                %i1 = OpConstant %int 1
                %in = OpVariable %input Input
                %out = OpVariable %output Output
                {globals}
                %main = OpFunction %void None %fn
                %entry = OpLabel
                %x = OpLoad %float %in
                {body}
                OpReturn
                OpFunctionEnd
                """
            )
        );

    /// <summary>Runs one fragment for each value of the input.</summary>
    public static FragmentResults Run(this Interpreter interpreter, params double[] inputs)
    {
        var fragments = new Fragments(inputs.Length);
        for (var index = 0; index < inputs.Length; index++)
        {
            fragments.Set(index, interpreter.Inputs[0], inputs[index]);
        }

        return interpreter.Run(fragments);
    }
}
