namespace MiniGlsl.Spirv.Execution;

/// <summary>
/// Reports each instruction that the first fragment executes, with its value. An undefined component is null.
/// </summary>
internal sealed class Tracer(Action<Instruction, IReadOnlyList<uint?>> report) : Probe
{
    private readonly List<uint?> _components = [];

    public override void Stepped(Machine machine, in Step step)
    {
        if (step.Kind == StepKind.Show)
        {
            _components.Add(Rows.Has(machine.Undefined[step.A], 0) ? null : machine.Values.Bits(step.A)[0]);
        }
        else if (step.Kind == StepKind.Done)
        {
            report(step.Source, _components);
            _components.Clear();
        }
    }
}
