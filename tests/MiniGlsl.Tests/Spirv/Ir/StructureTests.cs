using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Tests.Spirv.Ir;

/// <summary>Walking a module, and moving its instructions, blocks and functions.</summary>
public class StructureTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Instructions_come_in_binary_order_or_its_reverse()
    {
        var opcodes = new List<Op>();
        foreach (var raw in new InstructionWalker(_sketch.Module.ToWords()))
        {
            opcodes.Add(raw.Opcode);
        }

        _sketch.Module.Instructions().Select(each => each.Opcode).ShouldBe(opcodes);
        _sketch.Module.InstructionsReversed().ShouldBe(_sketch.Module.Instructions().Reverse());
        _sketch
            .Function.Instructions()
            .Select(each => each.Opcode)
            .ShouldBe(opcodes.SkipWhile(opcode => opcode != Op.Function));
        _sketch.Function.InstructionsReversed().ShouldBe(_sketch.Function.Instructions().Reverse());
        _sketch.Function.Blocks.Reversed().Select(block => block.Id.Number).ShouldBe([40u, 30u, 20u]);
    }

    [Fact]
    public void An_instruction_knows_what_holds_it()
    {
        _sketch[31].Block.ShouldBe(_sketch.Block(30));
        _sketch[31].Function.ShouldBe(_sketch.Function);
        _sketch[11].Block.ShouldBeNull();
        _sketch.Function.Parameters.ShouldBe([_sketch[11]]);
        _sketch
            .Module.Instructions()
            .Where(each => each.IsGlobal)
            .Select(each => each.Result?.Number)
            .OfType<uint>()
            .ShouldBe([1u, 2u, 3u, 4u]);
    }

    [Fact]
    public void A_walk_skips_what_leaves_before_its_turn_and_what_is_new()
    {
        var seen = new List<uint>();
        foreach (var instruction in _sketch.Module.Instructions().Where(each => each.Result is { Number: > 20 }))
        {
            seen.Add(instruction.Id.Number);
            if (instruction == _sketch[21])
            {
                _sketch.Module.CreateInstruction(Op.Undef, _sketch.Id(1)).InsertAfter(instruction);
                instruction.Destroy();
                _sketch[22].Destroy();
                _sketch.Block(30).Remove();
            }
        }

        seen.ShouldBe([21u, 40u, 41u]);
    }

    [Fact]
    public void A_walk_visits_each_instruction_once_however_they_move()
    {
        var list = _sketch.Block(20).Instructions;
        var before = list.ToArray();

        list.Select(list.Prepend).ToArray().ShouldBe(before);
        list.ShouldBe(before.Reverse());
    }

    [Fact]
    public void Instructions_are_inserted_at_either_end_or_beside_another()
    {
        var list = _sketch.Block(30).Instructions;
        Instruction Fresh() => _sketch.Module.CreateInstruction(Op.Undef, _sketch.Id(1));

        list.Prepend(Fresh());
        Fresh().InsertBefore(_sketch[31]);
        Fresh().InsertAfter(_sketch[31]);
        list.Append(list.Last);

        list.Select(each => each.Result?.Number).ShouldBe([42u, 43u, 31u, 44u, null]);
        list.Count.ShouldBe(5);
        _sketch.ShouldBeValid();
    }

    [Fact]
    public void A_removed_instruction_keeps_its_uses_and_may_come_back()
    {
        _sketch[31].Remove();
        _sketch[31].Block.ShouldBeNull();
        _sketch.Id(22).Uses.ShouldContain(_sketch[31]);

        _sketch[31].InsertAfter(_sketch[22]);
        _sketch[31].Block.ShouldBe(_sketch.Block(20));
        _sketch.ShouldBeValid();
    }

    [Fact]
    public void Blocks_move_within_and_between_functions()
    {
        var (blocks, other) = (_sketch.Function.Blocks, _sketch.Module.AppendFunction(_sketch.Id(3)));

        blocks.Prepend(_sketch.Block(40));
        _sketch.Function.AppendBlock().InsertBefore(_sketch.Block(20));
        _sketch.Block(40).InsertAfter(_sketch.Block(20));
        other.Blocks.Append(_sketch.Block(30));

        blocks.Select(block => block.Id.Number).ShouldBe([44u, 20u, 40u]);
        _sketch[31].Function.ShouldBe(other);
    }

    [Fact]
    public void A_function_is_built_and_put_first()
    {
        var function = _sketch.Module.AppendFunction(_sketch.Id(3));
        var body = function.AppendBlock().Instructions;
        var call = body.Append(Op.FunctionCall, _sketch.Id(1), _sketch.Id(10), function.Parameters.Single().Id);
        body.Append(Op.ReturnValue, null, call.Id);

        function.InsertBefore(_sketch[10].Function);

        _sketch.Module.Functions.ShouldBe([function, _sketch[10].Function]);
        _sketch.ShouldBeValid();
    }

    [Fact]
    public void A_destroyed_function_takes_its_body_its_uses_and_its_names_along()
    {
        _sketch.Function.Destroy();

        _sketch[31].IsDestroyed.ShouldBeTrue();
        _sketch.Id(4).Uses.ShouldBeEmpty();
        _sketch.Module.Names.ShouldBeEmpty();
        _sketch.Module.Decorations.ShouldBeEmpty();
        _sketch.ShouldBeValid();
    }

    [Fact]
    public void Renumbering_gives_the_ids_that_an_assembler_would()
    {
        _sketch.Module.Renumber();

        _sketch.Module.ToWords().ShouldBe(Khronos.Assemble(Sketch.Diamond).WithoutGenerator());
    }

    [Fact]
    public void An_id_that_was_away_during_renumbering_comes_back_with_a_number_of_its_own()
    {
        _sketch.Module.Renumber();
        var away = _sketch.Module.CreateInstruction(Op.Undef, _sketch.Id(1));
        _sketch.Module.GetFloatType();

        _sketch.Module.Renumber();
        _sketch.Module.Globals.Append(away);

        _sketch.ShouldBeValid();
    }

    [Fact]
    public void Any_part_prints_as_assembly()
    {
        _sketch[4].ToString().ShouldBe("%4 = OpConstant %1 0");
        _sketch.Block(30).ToString().ShouldBe("%30 = OpLabel\n%31 = OpIMul %1 %22 %22\nOpBranch %40\n");
        _sketch
            .Function.ToString()
            .ShouldBe($"{Sketch.Diamond[Sketch.Diamond.IndexOf("%10 =", StringComparison.Ordinal)..]}\n");
        _sketch.Module.ToString().ShouldBe($"{Sketch.Diamond}\n");
    }

    [Fact]
    public void A_half_built_instruction_prints_with_what_it_lacks() =>
        _sketch
            .Module.CreateInstruction(Op.IAdd, _sketch.Id(1), _sketch.Id(4))
            .ToString()
            .ShouldBe("%42 = OpIAdd %1 %4 ; OpIAdd ends before its IdRef operand");
}
