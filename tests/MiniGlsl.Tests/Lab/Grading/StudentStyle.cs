using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Lab.Grading;

/// <summary>
/// Rewrites our module as another correct compiler might have written it: with other rounding, and with variables.
/// </summary>
internal static class StudentStyle
{
    public static Module Of(Module ours)
    {
        var module = Module.Read(ours.ToWords());
        var code = module.Functions.First.Blocks.First.Instructions;
        foreach (var instruction in code.ToList())
        {
            Reround(instruction);
        }

        foreach (
            var instruction in code.Where(value => value.Opcode is Op.Select or Op.CompositeInsert or Op.FAdd).ToList()
        )
        {
            Spill(instruction, code);
        }

        return module;
    }

    private static void Reround(Instruction at)
    {
        var (module, type) = (at.Module, at.ResultType);
        switch (at.Opcode, at.GetGlslOperation())
        {
            case (Op.FAdd or Op.FMul, _) when at.IdAt(0).Definition is var inner && inner.Opcode == at.Opcode:
                at.Rewrite(at.Opcode, inner.IdAt(0), Before(at.Opcode, inner.IdAt(1), at.IdAt(1)));
                break;
            case (Op.FSub, _) when at.IdAt(0).Definition is { Opcode: Op.FAdd } sum:
                at.Rewrite(Op.FAdd, sum.IdAt(0), Before(Op.FSub, sum.IdAt(1), at.IdAt(1)));
                break;
            case (Op.FDiv, _):
                at.Rewrite(Op.FMul, at.IdAt(0), Before(Op.FDiv, module.GetConstant(type, 1.0), at.IdAt(1)));
                break;
            case (_, GlslStd450.Fma):
                at.Rewrite(Op.FAdd, Before(Op.FMul, at.IdAt(2), at.IdAt(3)), at.IdAt(4));
                Reround(at.IdAt(0).Definition);
                at.Rewrite(Op.FAdd, at.IdAt(1), at.IdAt(0));
                Reround(at);
                break;
            case (_, GlslStd450.InverseSqrt):
                at.Rewrite(Op.FDiv, module.GetConstant(type, 1.0), Glsl(GlslStd450.Sqrt, at.IdAt(2)));
                break;
            case (_, GlslStd450.Pow) when !at.IdAt(2).IsConstant() || !at.IdAt(3).IsConstant():
                var power = Glsl(GlslStd450.Exp2, Before(Op.FMul, at.IdAt(3), Glsl(GlslStd450.Log2, at.IdAt(2))));
                var zero = module.GetConstant(type, 0.0);
                var isZero = module
                    .CreateInstruction(Op.FOrdEqual, module.GetBoolType(), at.IdAt(2), zero)
                    .InsertBefore(at);
                at.Rewrite(Op.Select, isZero.Id, zero, power);
                break;
        }

        Id Before(Op opcode, params Operand[] operands) =>
            module.CreateInstruction(opcode, type, operands).InsertBefore(at).Id;

        Id Glsl(GlslStd450 operation, Id argument) =>
            Before(Op.ExtInst, module.GetGlslImport(), (uint)operation, argument);
    }

    private static void Spill(Instruction value, InstructionList code)
    {
        var module = value.Module;
        var pointerType = module.GetPointerType(StorageClass.Function, value.ResultType);
        var variable = code.Prepend(module.CreateInstruction(Op.Variable, pointerType, (uint)StorageClass.Function)).Id;
        var load = module.CreateInstruction(Op.Load, value.ResultType, variable).InsertAfter(value);
        value.Id.ReplaceUsesWith(load.Id);
        module.CreateInstruction(Op.Store, null, variable, value.Id).InsertAfter(value);
    }
}
