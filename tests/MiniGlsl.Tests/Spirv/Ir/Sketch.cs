using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Ir;

/// <summary>A small module to edit, whose ids keep the numbers that its text gives them.</summary>
internal sealed class Sketch
{
    /// <summary>A function that branches on its parameter, and joins two values with a phi.</summary>
    public const string Diamond = """
        OpCapability Shader
        OpCapability Linkage
        OpMemoryModel Logical GLSL450
        OpName %10 "pick"
        OpName %22 "sum"
        OpDecorate %22 RelaxedPrecision
        %1 = OpTypeInt 32 1
        %2 = OpTypeBool
        %3 = OpTypeFunction %1 %1
        %4 = OpConstant %1 0
        %10 = OpFunction %1 None %3
        %11 = OpFunctionParameter %1
        %20 = OpLabel
        %21 = OpSLessThan %2 %11 %4
        %22 = OpIAdd %1 %11 %11
        OpSelectionMerge %40 None
        OpBranchConditional %21 %30 %40
        %30 = OpLabel
        %31 = OpIMul %1 %22 %22
        OpBranch %40
        %40 = OpLabel
        %41 = OpPhi %1 %22 %20 %31 %30
        OpReturnValue %41
        OpFunctionEnd
        """;

    private readonly Dictionary<uint, Instruction> _definitions;

    public Sketch(string text = Diamond)
    {
        Module = Module.Read(Assembler.Assemble(text, new AssemblyOptions { PreserveNumericIds = true }));
        _definitions = Module
            .Instructions()
            .Where(each => each.Result is not null)
            .ToDictionary(each => each.Id.Number);
    }

    public Module Module { get; }

    public Function Function => Module.Functions.First;

    public Instruction this[uint id] => _definitions[id];

    public Id Id(uint id) => this[id].Id;

    public BasicBlock Block(uint label) => this[label].Block;

    public void ShouldBeValid() => Khronos.Validate(Module.ToWords()).ShouldSucceed();
}
