using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Spirv.Ir;

public class MisuseTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void A_destroyed_instruction_can_be_neither_edited_nor_used()
    {
        var (dead, alive) = (_sketch[31], _sketch[22]);
        dead.ReplaceWith(alive);

        EachIsRefused<InvalidOperationException>(
            "was destroyed",
            dead.Destroy,
            dead.Remove,
            () => dead.SetOperand(0, alive.Id),
            () => dead.Rewrite(Op.SNegate, alive.Id),
            () => dead.InsertAfter(alive),
            () => dead.ReplaceWith(alive),
            () => alive.InsertAfter(dead),
            () => alive.SetOperand(0, dead.Id),
            () => alive.ReplaceWith(dead),
            () => alive.Id.ReplaceUsesWith(dead.Id),
            () => dead.Id.SetName("ghost"),
            () => _ = dead.Id.Definition
        );
    }

    [Fact]
    public void A_destroyed_block_or_function_takes_nothing_in()
    {
        var (function, block) = (_sketch.Function, _sketch.Block(30));
        function.Destroy();

        EachIsRefused<InvalidOperationException>(
            "was destroyed",
            () => function.AppendBlock(),
            () => block.Instructions.Append(Op.Undef, _sketch.Id(1)),
            () => _sketch.Module.Functions.Append(function)
        );
    }

    [Fact]
    public void Nothing_crosses_from_another_module()
    {
        var other = new Sketch();

        EachIsRefused<InvalidOperationException>(
            "belongs to another module",
            () => other[31].InsertAfter(_sketch[22]),
            () => _sketch.Function.Blocks.Append(other.Block(30)),
            () => _sketch.Module.Functions.Prepend(other.Function),
            () => _sketch[31].SetOperand(0, other.Id(4)),
            () => _sketch[31].ReplaceWith(other.Id(4)),
            () => _sketch.Block(40).Terminator.ReplaceWith(other.Block(40).Terminator),
            () => _sketch.Module.GetConstant(other.Id(1), 0),
            () => _sketch.Id(22).CopyAnnotationsTo(other.Id(4))
        );
    }

    [Fact]
    public void A_label_and_the_ends_of_a_function_stay_where_they_are()
    {
        foreach (var boundary in new[] { _sketch[30], _sketch[10], _sketch.Function.Instructions().Last() })
        {
            EachIsRefused<InvalidOperationException>(
                "An OpLabel, OpFunction or OpFunctionEnd",
                boundary.Remove,
                boundary.Destroy,
                () => boundary.Rewrite(Op.Nop),
                () => boundary.ReplaceWith(_sketch[40]),
                () => boundary.InsertAfter(_sketch[22]),
                () => _sketch[31].InsertAfter(boundary)
            );
        }

        EachIsRefused<ArgumentException>(
            "is made by AppendFunction or AppendBlock",
            () => _sketch.Module.CreateInstruction(Op.Label, null),
            () => _sketch.Block(30).Instructions.Append(Op.FunctionEnd, null)
        );
    }

    [Fact]
    public void An_argument_of_the_wrong_shape_is_refused()
    {
        EachIsRefused<ArgumentException>("has a result and a result type", () =>
            _sketch.Module.CreateInstruction(Op.IAdd, null)
        );
        EachIsRefused<ArgumentException>("OpStore has no result", () => _sketch[31].Rewrite(Op.Store));
        EachIsRefused<ArgumentException>("has no result to give", () =>
            _sketch[31].ReplaceWith(_sketch.Block(40).Terminator)
        );
        EachIsRefused<ArgumentException>("is no OpPhi", () => _sketch[31].GetIncoming());
        EachIsRefused<ArgumentException>("cannot hold a float", () => _sketch.Module.GetConstant(_sketch.Id(1), 0.5));
        EachIsRefused<ArgumentException>("is no function type", () => _sketch.Module.AppendFunction(_sketch.Id(1)));
        EachIsRefused<ArgumentException>("zero character", () => _sketch.Id(22).SetName("a\0b"));
        EachIsRefused<ArgumentOutOfRangeException>("index", () => _sketch[31].SetOperand(2, 0u));
        EachIsRefused<InvalidOperationException>("is no scalar constant", () => _sketch.Id(22).GetSignedValue());
    }

    [Fact]
    public void A_module_is_not_written_while_it_uses_an_id_that_has_left()
    {
        const string Message = "OpPhi uses id %31, whose definition is not in the module";

        _sketch[31].Remove();
        EachIsRefused<SpirvException>(Message, () => _sketch.Module.ToWords());
        _sketch[31].Destroy();
        EachIsRefused<SpirvException>(Message, () => _sketch.Module.ToWords());
    }

    [Fact]
    public void A_module_that_may_hide_ids_is_not_renumbered() =>
        Should
            .Throw<InvalidOperationException>(new Sketch("!0x0002fff0 %7").Module.Renumber)
            .Message.ShouldContain("may be ids");

    private void EachIsRefused<T>(string message, params Action[] misuses)
        where T : Exception
    {
        var before = _sketch.Module.ToString();
        foreach (var misuse in misuses)
        {
            Should.Throw<T>(misuse).Message.ShouldContain(message);
            _sketch.Module.ToString().ShouldBe(before);
        }
    }
}
