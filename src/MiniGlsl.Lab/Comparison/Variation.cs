using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Comparison;

/// <summary>Follows which registers hold a value that depends on an input, as steps run.</summary>
internal sealed class Variation
{
    private readonly bool[] _isFixed;
    private readonly bool _hasBranches;

    public Variation(Routine routine)
    {
        _isFixed = new bool[routine.Registers];
        _hasBranches = routine.Blocks.Any(block => block.Exit == Exit.Branch);
        foreach (var (register, _) in routine.Constants)
        {
            _isFixed[register] = true;
        }
    }

    /// <summary>
    /// Whether the step's result varies. Under branches any may, as the input decides which steps run.
    /// </summary>
    public bool Follow(in Step step)
    {
        var hasFixedOperands = _isFixed[step.A] && _isFixed[step.B] && _isFixed[step.C] && _isFixed[step.D];
        _isFixed[step.Target] = hasFixedOperands && step.Kind == StepKind.Compute && !_hasBranches;
        return !_isFixed[step.Target];
    }
}
