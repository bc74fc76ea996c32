using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Reflection;

public class TypeTests
{
    [Theory]
    [InlineData("half2", "f16mat2", TypeKind.Float, 16u, 2u, 2u)]
    [InlineData("bytes", "u8vec2", TypeKind.UInt, 8u, 2u, 1u)]
    [InlineData("longs", "i64vec3", TypeKind.Int, 64u, 3u, 1u)]
    public void Numbers_have_a_width_and_a_shape(
        string member,
        string name,
        TypeKind kind,
        uint width,
        uint vectorSize,
        uint columns
    )
    {
        var type = Samples.Reflect("layout.comp").Named("Narrow").Member(member).Type;

        (type.Name, type.Kind, type.Width, type.VectorSize, type.Columns).ShouldBe(
            (name, kind, width, vectorSize, columns)
        );
    }

    [Theory]
    [InlineData("shadows", Dim.Dim2D, true, true, false, true, ImageFormat.Unknown)]
    [InlineData("sky", Dim.Cube, false, false, false, true, ImageFormat.Unknown)]
    [InlineData("target", Dim.Dim2D, false, true, true, false, ImageFormat.Rg16Snorm)]
    public void An_image_has_its_traits(
        string name,
        Dim dimension,
        bool depth,
        bool arrayed,
        bool multi,
        bool sampled,
        ImageFormat format
    )
    {
        var image = Samples.Reflect("kinds.frag").Named(name).Type.Image;

        (image.Dimension, image.IsDepth, image.IsArrayed, image.IsMultisampled, image.IsSampled, image.Format).ShouldBe(
            (dimension, depth, arrayed, multi, sampled, format)
        );
    }

    [Fact]
    public void Array_sizes_come_outermost_first()
    {
        var type = Samples.Reflect("kinds.frag").Named("shadows").Type;

        type.ArraySizes.Select(size => size.Value).ShouldBe([2ul, 3ul]);
        $"{type} {type.ElementType} {type.BaseType}".ShouldBe(
            "sampler2DArrayShadow[2][3] sampler2DArrayShadow[3] sampler2DArrayShadow"
        );
    }

    [Theory]
    [InlineData("bones", 0u, 672ul, 336u, null, false)]
    [InlineData("rows", 672u, 48ul, null, 16u, true)]
    [InlineData("columns", 720u, 32ul, null, 16u, false)]
    [InlineData("tail", 752u, 12ul, null, null, false)]
    public void A_member_has_its_layout(
        string name,
        uint offset,
        ulong size,
        uint? arrayStride,
        uint? matrixStride,
        bool rowMajor
    )
    {
        var member = Samples.Reflect("layout.comp").Named("Skeleton").Member(name);

        (member.Offset, member.Size, member.Type.ArrayStride, member.MatrixStride, member.IsRowMajor).ShouldBe(
            (offset, size, arrayStride, matrixStride, rowMajor)
        );
    }

    [Theory]
    [InlineData("layout.comp", "Skeleton", 764ul, 764ul)]
    [InlineData("layout.comp", "Shuffled", 72ul, 72ul)]
    [InlineData("layout.comp", "Particles", 16ul, 176ul)]
    [InlineData("constants.comp", "Derived", 28ul, 28ul)]
    [InlineData("opengl.frag -G", "fog", null, null)]
    public void A_struct_ends_with_the_member_at_its_highest_offset(
        string sample,
        string name,
        ulong? size,
        ulong? withTenElements
    )
    {
        var type = Samples.Reflect(sample).Named(name).Type.BaseType;

        (type.Size, type.SizeWithRuntimeArray(10)).ShouldBe((size, withTenElements));
    }

    [Fact]
    public void An_array_size_is_literal_or_specialized_or_left_to_run_time()
    {
        var module = Samples.Reflect("constants.comp");

        var direct = module.Named("Direct").Member("values").Type.ArraySizes.Single();
        (direct.Value, direct.SpecId, direct.Constant.GetName(), direct.IsRuntime).ShouldBe((3ul, 0u, "count", false));
        var derived = module.Named("Derived").Member("values").Type.ArraySizes.Single();
        (derived.Value, derived.SpecId, derived.Constant.Opcode).ShouldBe((7ul, null, Op.SpecConstantOp));
        module.Types.First(type => type.Name == "Tile").Members[0].Type.ArraySizes[0].Value.ShouldBe(32ul);
        Samples
            .Reflect("layout.comp")
            .Named("Particles")
            .Member("positions")
            .Type.ArraySizes[0]
            .IsRuntime.ShouldBeTrue();
    }

    [Theory]
    [InlineData("%int SDiv %six %minusTwo", 0xFFFFFFFDul)]
    [InlineData("%int SDiv %six %zero", null)]
    [InlineData("%int IAdd %six %length", null)]
    [InlineData("%long SConvert %minusTwo", 0xFFFFFFFFFFFFFFFEul)]
    [InlineData("%long UConvert %minusTwo", 0xFFFFFFFEul)]
    [InlineData("%int CompositeExtract %doubled 0", 12ul)]
    [InlineData("%int CompositeExtract %shuffled 0", 12ul)]
    [InlineData("%int CompositeExtract %inserted 1", 6ul)]
    [InlineData("%int CompositeExtract %record 1 0", 12ul)]
    [InlineData("%int CompositeExtract %pair 2", null)]
    public void An_expression_has_the_value_that_the_defaults_give_it(string expression, ulong? value)
    {
        var module = Samples.ReflectAssembly(
            $"""
            %int = OpTypeInt 32 1
            %long = OpTypeInt 64 0
            %ivec2 = OpTypeVector %int 2
            %Record = OpTypeStruct %int %ivec2
            %zero = OpConstantNull %int
            %six = OpSpecConstant %int 6
            %minusTwo = OpConstant %int -2
            %pair = OpSpecConstantComposite %ivec2 %six %minusTwo
            %doubled = OpSpecConstantOp %ivec2 IAdd %pair %pair
            %shuffled = OpSpecConstantOp %ivec2 VectorShuffle %pair %doubled 2 0
            %inserted = OpSpecConstantOp %ivec2 CompositeInsert %six %pair 1
            %record = OpSpecConstantComposite %Record %six %doubled
            %length = OpSpecConstantOp {expression}
            %array = OpTypeArray %int %length
            """
        );

        module.Types[^1].ArraySizes.Single().Value.ShouldBe(value);
    }

    [Fact]
    public void A_buffer_reference_may_lead_back_to_its_own_struct()
    {
        var first = Samples.Reflect("references.comp").Named("Roots").Member("first");

        (first.Type.Kind, first.Size, first.Type.Pointee.Name).ShouldBe((TypeKind.Pointer, 8ul, "Node"));
        first.Type.Pointee.Members[0].Type.Pointee.ShouldBeSameAs(first.Type.Pointee);
    }

    [Fact]
    public void Specialization_constants_have_their_defaults()
    {
        var constants = Samples.Reflect("constants.comp").SpecializationConstants.OrderBy(constant => constant.SpecId);

        constants
            .Select(constant => (constant.SpecId, constant.Name, constant.DefaultValue))
            .ShouldBe([
                (0, "count", 3L),
                (1, "ratio", (double)0.1f),
                (2, "enabled", true),
                (3, "precise_ratio", 0.1),
                (4, "wide", -5000000000L),
                (5, "half_ratio", 1.5),
                (6, "narrow", -2L),
                (7, "most", 4294967295ul),
                (8, "below", -7L),
                (20, null, 16ul),
            ]);
    }
}
