using CsCheck;
using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Spirv.Ir;

public class UseTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Each_user_is_listed_once_and_annotations_are_none()
    {
        _sketch.Id(22).Uses.ShouldBe([_sketch[31], _sketch[41]]);
        _sketch.Id(22).UseCount.ShouldBe(3);
        _sketch.Id(10).Uses.ShouldBeEmpty();
        _sketch.Id(2).Uses.ShouldBe([_sketch[21]]);
    }

    [Fact]
    public void Replacing_uses_leaves_the_definition_and_its_annotations()
    {
        _sketch.Id(22).ReplaceUsesWith(_sketch.Id(4));

        _sketch[31].ToString().ShouldBe("%31 = OpIMul %1 %4 %4");
        _sketch.Id(22).UseCount.ShouldBe(0);
        _sketch.Id(22).GetName().ShouldBe("sum");
        _sketch.Id(4).Annotations.ShouldBeEmpty();
        _sketch.ShouldBeValid();
    }

    [Fact]
    public void A_result_type_is_a_use_that_can_be_replaced()
    {
        var unsigned = _sketch.Module.GetIntType(signed: false);

        _sketch.Id(1).ReplaceUsesWith(unsigned);

        _sketch.Id(31).Type.ShouldBe(unsigned);
        _sketch.Module.GetConstant(unsigned, 0).ShouldBe(_sketch.Id(4));
    }

    [Fact]
    public void An_instruction_that_is_replaced_with_an_id_goes_with_its_annotations()
    {
        _sketch[22].ReplaceWith(_sketch.Id(11));

        _sketch[22].IsDestroyed.ShouldBeTrue();
        _sketch.Id(11).Uses.ShouldBe([_sketch[21], _sketch[31], _sketch[41]], ignoreOrder: true);
        _sketch.Module.Decorations.ShouldBeEmpty();
        _sketch.ShouldBeValid();
    }

    [Fact]
    public void A_new_instruction_takes_the_place_of_the_one_it_replaces()
    {
        _sketch[31].ReplaceWith(_sketch.Module.CreateInstruction(Op.SNegate, _sketch.Id(1), _sketch.Id(22)));
        _sketch.Block(40).Terminator.ReplaceWith(_sketch.Module.CreateInstruction(Op.Unreachable, null));

        _sketch.Block(30).Instructions.ToString().ShouldBe("%42 = OpSNegate %1 %22\nOpBranch %40\n");
        _sketch.Block(40).Instructions.ToString().ShouldBe("%41 = OpPhi %1 %22 %20 %42 %30\nOpUnreachable\n");
    }

    [Fact]
    public void Replacing_an_instruction_with_itself_changes_nothing()
    {
        _sketch[22].ReplaceWith(_sketch[22]);
        _sketch.Id(22).ReplaceUsesWith(_sketch.Id(22));

        _sketch.Module.ToString().ShouldBe($"{Sketch.Diamond}\n");
    }

    [Fact]
    [Trait("Suite", "Fuzz")]
    public void Use_lists_match_a_search_after_any_edits() =>
        Fuzzing.Check(Gen.Int[0, 9999].Array[3].Array[0, 40], 300, edits =>
        {
            var module = new Sketch().Module;
            foreach (var edit in edits)
            {
                Edit(module, edit[0], edit[1], edit[2]);
            }

            var users = module.Instructions().Where(each => each.Opcode is not (Op.Name or Op.Decorate)).ToArray();
            foreach (var id in users.Select(each => each.Result).OfType<Id>())
            {
                int CountIn(Instruction user) => user.Operands.Count(id) + (user.ResultType == id ? 1 : 0);
                id.Uses.ShouldBe(users.Where(user => CountIn(user) > 0), ignoreOrder: true);
                id.UseCount.ShouldBe(users.Sum(CountIn));
            }
        });

    private static void Edit(Module module, int kind, int first, int second)
    {
        var values = module.Instructions().Where(each => each is { Block: not null, ResultType: not null }).ToArray();
        var (one, other) = (values[first % values.Length], values[second % values.Length]);
        Action[] edits =
        [
            () => module.CreateInstruction(Op.IAdd, one.ResultType, one.Id, other.Id).InsertAfter(one),
            () => one.SetOperand(second % one.Operands.Length, other.Id),
            () => one.Rewrite(Op.ISub, other.Id, other.Id),
            () => one.Id.ReplaceUsesWith(other.Id),
            () => one.ReplaceWith(other.Id),
            () => one.InsertBefore(other),
            () => one.Id.SetName("name"),
            module.Renumber,
        ];
        edits[kind % edits.Length]();
    }
}
