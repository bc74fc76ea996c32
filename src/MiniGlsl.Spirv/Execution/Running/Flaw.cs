using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Execution;

/// <summary>Why a value or a fragment's behavior is undefined.</summary>
/// <param name="Source">The instruction at fault.</param>
/// <param name="Hazard">What it met, as a noun phrase.</param>
/// <param name="Origin">Where the undefined value that it met came from, if that is what it met.</param>
internal sealed record Flaw(Instruction Source, string Hazard, Flaw? Origin = null)
{
    public static string NameOf(Instruction instruction) =>
        instruction.GetGlslOperation() is { } extended
            ? SpirvGrammar.NameOf(OperandKind.GlslStd450, (uint)extended)
            : SpirvGrammar.NameOf(instruction.Opcode);

    public override string ToString()
    {
        var id = Source.Result is { } result ? $"%{result.NameHint ?? result.GetName() ?? $"{result.Number}"}" : null;
        return Source.Opcode switch
        {
            Op.Variable => $"nothing was stored in {id}",
            Op.Undef => $"{id} is an OpUndef",
            Op.Unreachable => "OpUnreachable was reached",
            _ =>
                $"{NameOf(Source)}{(id is null ? "" : $" ({id})")} meets {Hazard}{(Origin is null ? "" : $": {Origin}")}",
        };
    }
}
