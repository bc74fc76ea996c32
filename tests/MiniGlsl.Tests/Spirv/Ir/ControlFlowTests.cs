using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Spirv.Ir;

public class ControlFlowTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Blocks_know_their_neighbours_and_a_merge_or_a_phi_makes_none()
    {
        _sketch.Block(20).Successors.ShouldBe([_sketch.Block(30), _sketch.Block(40)]);
        _sketch.Block(20).Predecessors.ShouldBeEmpty();
        _sketch.Block(40).Predecessors.ShouldBe([_sketch.Block(20), _sketch.Block(30)]);
        _sketch.Block(40).Successors.ShouldBeEmpty();
        _sketch.Block(20).Merge.IdAt(0).ShouldBe(_sketch.Id(40));
        _sketch.Block(30).Merge.ShouldBeNull();
    }

    [Fact]
    public void The_wide_cases_of_a_switch_are_not_taken_for_labels()
    {
        var sketch = new Sketch(
            """
            %1 = OpTypeInt 64 0
            %2 = OpUndef %1
            %3 = OpFunction %1 None %9
            %4 = OpLabel OpSwitch %2 %5 4 %6 0x400000004 %5
            %5 = OpLabel OpUnreachable
            %6 = OpLabel OpUnreachable
            OpFunctionEnd
            """
        );

        sketch.Block(4).Successors.ShouldBe([sketch.Block(5), sketch.Block(6)]);
        sketch.Block(4).Predecessors.ShouldBeEmpty();
        sketch.Block(5).Predecessors.ShouldBe([sketch.Block(4)]);
    }

    [Fact]
    public void An_edge_is_split_and_its_phi_follows()
    {
        var between = _sketch.Function.AppendBlock().InsertBefore(_sketch.Block(40));
        between.Instructions.Append(Op.Branch, null, _sketch.Id(40));
        _sketch.Block(20).Terminator.SetOperand(2, between.Id);

        _sketch[41].RemoveIncoming(_sketch.Block(20));
        _sketch[41].AddIncoming(_sketch.Id(4), between);

        _sketch[41].GetIncoming().ShouldBe([(_sketch.Id(31), _sketch.Block(30)), (_sketch.Id(4), between)]);
        _sketch.Block(40).Predecessors.ShouldBe([_sketch.Block(30), between]);
        _sketch.ShouldBeValid();
    }

    [Theory]
    [InlineData("%r = OpIAdd %t %a %b", false, true)]
    [InlineData("%r = OpFSub %t %a %b", false, false)]
    [InlineData("%r = OpFOrdEqual %t %a %b", false, true)]
    [InlineData("%r = OpMatrixTimesMatrix %t %a %b", false, false)]
    [InlineData("%r = OpLoad %t %p Aligned 4", false, false)]
    [InlineData("%r = OpLoad %t %p Volatile", true, false)]
    [InlineData("%r = OpImageSampleImplicitLod %t %a %b", false, false)]
    [InlineData("%r = OpExtInst %t %glsl Sin %a", false, false)]
    [InlineData("%r = OpExtInst %t %glsl Modf %a %p", true, false)]
    [InlineData("%r = OpExtInst %t %printf 1 %a", true, false)]
    [InlineData("%r = OpAtomicIAdd %t %p %a %a %b", true, false)]
    [InlineData("%r = OpFunctionCall %t %f", true, false)]
    [InlineData("OpStore %p %a", true, false)]
    [InlineData("OpImageWrite %a %a %b", true, false)]
    [InlineData("OpDecorate %r BuiltIn WorkgroupSize %r = OpConstantComposite %t %a %a %a", true, false)]
    [InlineData("OpDecorate %r LinkageAttributes \"r\" Export %r = OpVariable %t Private", true, false)]
    [InlineData("OpDecorate %r Location 0 %r = OpVariable %t Input", false, false)]
    [InlineData("OpKill", true, false)]
    [InlineData("OpNop !0x0001fff0", true, false)]
    public void An_instruction_says_whether_it_has_side_effects_and_commutes(
        string line,
        bool hasSideEffects,
        bool commutes
    )
    {
        var imports = "%glsl = OpExtInstImport \"GLSL.std.450\"\n%printf = OpExtInstImport \"NonSemantic.DebugPrintf\"";
        var instruction = new Sketch($"{imports}\n{line}").Module.Instructions().Last();

        instruction.HasSideEffects().ShouldBe(hasSideEffects);
        instruction.IsCommutative().ShouldBe(commutes);
    }
}
