using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Spirv.Ir;

/// <summary>Getting or creating types, constants and other globals, and reading constants.</summary>
public class ConstantTests
{
    private readonly Module _module = new(SpirvVersion.Latest);

    [Fact]
    public void What_a_module_has_is_found_and_not_made_again()
    {
        var sketch = new Sketch();
        var type = sketch.Module.GetIntType();

        sketch.Module.GetFunctionType(type, type).ShouldBe(sketch.Id(3));
        sketch.Module.GetConstant(type, 0).ShouldBe(sketch.Id(4));
        sketch
            .Module.GetGlobal(Op.Capability, null, (uint)Capability.Linkage)
            .ShouldBe(sketch.Module.Capabilities.Last);
        sketch.Module.ToString().ShouldBe($"{Sketch.Diamond}\n");
    }

    [Fact]
    public void Each_new_global_goes_to_its_section()
    {
        _module.GetPointerType(StorageClass.Private, _module.GetBoolType());
        _module.GetGlobal(Op.MemoryModel, null, (uint)AddressingModel.Logical, (uint)MemoryModel.GLSL450);
        _module.GetGlslImport();
        _module.GetGlobal(Op.Capability, null, (uint)Capability.Shader);

        _module
            .Instructions()
            .Select(each => each.Opcode)
            .ShouldBe([Op.Capability, Op.ExtInstImport, Op.MemoryModel, Op.TypeBool, Op.TypePointer]);
    }

    [Fact]
    public void Variables_specialization_constants_and_decorated_structs_are_never_shared()
    {
        var type = _module.GetFloatType();
        var pointer = _module.GetPointerType(StorageClass.Private, type);
        var block = _module.GetGlobal(Op.TypeStruct, null, type);
        block.Id.Decorate(Decoration.Block);

        _module.GetGlobal(Op.TypeStruct, null, type).ShouldNotBe(block);
        _module.GetGlobal(Op.SpecConstant, type, 0u).ShouldNotBe(_module.GetGlobal(Op.SpecConstant, type, 0u));
        _module.GetGlobal(Op.Variable, pointer, 6u).ShouldNotBe(_module.GetGlobal(Op.Variable, pointer, 6u));
    }

    [Fact]
    public void The_search_follows_edits()
    {
        var type = _module.GetIntType();
        var (edited, destroyed) = (_module.GetConstant(type, 1), _module.GetConstant(type, 2));

        edited.Definition.SetOperand(0, 7u);
        destroyed.Definition.Destroy();
        _module.GetConstant(type, 2).ShouldNotBe(destroyed);
        _module.Renumber();

        _module.GetConstant(type, 7).ShouldBe(edited);
        _module.GetConstant(type, 1).ShouldNotBe(edited);
    }

    [Fact]
    public void A_scalar_fills_a_matrix()
    {
        var matrix = _module.GetConstant(
            _module.GetMatrixType(_module.GetVectorType(_module.GetFloatType(), 2), 3),
            0.5
        );

        _module
            .Globals.ToString()
            .ShouldEndWith(
                "%4 = OpConstant %1 0.5\n%5 = OpConstantComposite %2 %4 %4\n%6 = OpConstantComposite %3 %5 %5 %5\n"
            );
        matrix.HasValue(0.5).ShouldBeTrue();
        matrix.HasValue(0).ShouldBeFalse();
    }

    [Theory]
    [InlineData(8, true, -1, 0xFF, "-1")]
    [InlineData(16, false, -1, 0xFFFF, "65535")]
    [InlineData(32, true, int.MinValue, 0x80000000, "-2147483648")]
    [InlineData(64, true, -2, ulong.MaxValue - 1, "-2")]
    [InlineData(64, false, 1L << 32, 1ul << 32, "4294967296")]
    public void An_integer_reads_as_signed_or_unsigned(
        uint width,
        bool isSigned,
        long value,
        ulong bits,
        string literal
    )
    {
        var constant = _module.GetConstant(_module.GetIntType(width, isSigned), value);

        constant.GetSignedValue().ShouldBe(value);
        constant.GetUnsignedValue().ShouldBe(bits);
        _module
            .ToWords()
            .ShouldBe(
                Khronos
                    .Assemble($"%1 = OpTypeInt {width} {(isSigned ? 1 : 0)}\n%2 = OpConstant %1 {literal}")
                    .WithoutGenerator()
            );
    }

    [Theory]
    [InlineData(16, 0.0999755859375)]
    [InlineData(32, 0.10000000149011612)]
    [InlineData(64, 0.1)]
    public void A_float_is_rounded_to_its_width(uint width, double rounded) =>
        _module.GetConstant(_module.GetFloatType(width), 0.1).GetFloatValue().ShouldBe(rounded);

    [Theory]
    [InlineData("OpConstantTrue %bool", 1, true)]
    [InlineData("OpConstantNull %vector", 0, true)]
    [InlineData("OpConstant %float -0.0", 0, true)]
    [InlineData("OpConstant %long -1", -1, true)]
    [InlineData("OpConstant %uint 4294967295", -1, false)]
    [InlineData("OpConstant %long 9007199254740993", 9007199254740993, true)]
    [InlineData("OpConstant %long 9007199254740993", 9007199254740992, false)]
    [InlineData("OpConstantComposite %vector %one %one", 1, true)]
    [InlineData("OpConstantComposite %vector %one %two", 1, false)]
    [InlineData("OpConstant %bfloat !0x3c00", 1, false)]
    [InlineData("OpSpecConstant %float 1", 1, false)]
    [InlineData("OpUndef %float", 0, false)]
    public void A_constant_is_tested_against_a_value(string definition, long value, bool expected) => new Sketch(
            $"""
            %bool = OpTypeBool
            %uint = OpTypeInt 32 0
            %long = OpTypeInt 64 1
            %float = OpTypeFloat 32
            %bfloat = OpTypeFloat 16 BFloat16KHR
            %vector = OpTypeVector %float 2
            %one = OpConstant %float 1
            %two = OpConstant %float 2
            %99 = {definition}
            """
        ).Id(99).HasValue(value).ShouldBe(expected);
}
