namespace MiniGlsl.Spirv.Execution;

/// <summary>
/// Runs a fragment shader on the processor, and tracks what SPIR-V leaves undefined. Threads may share one.
/// </summary>
/// <example><code>
/// var interpreter = new Interpreter(module);
/// var fragments = new Fragments(1);
/// fragments.SetAll(interpreter.Inputs.Single(input => input.Name == "tint"), 1, 0.5, 0, 1);
/// double[] color = interpreter.Run(fragments).Get(0, interpreter.Outputs[0]);
/// </code></example>
public sealed class Interpreter
{
    /// <summary>A thread is worth starting for about this many steps on a whole batch.</summary>
    private const int StepsPerThread = 20_000;

    private readonly ShaderVariable[] _usedInputs;

    /// <summary>Prepares the module's first fragment entry point.</summary>
    /// <exception cref="SpirvException">
    /// The module is malformed or too large, or uses what the interpreter lacks.
    /// </exception>
    public Interpreter(Module module)
        : this(module, traces: false) { }

    /// <summary>
    /// With <paramref name="mostSteps"/>, a stranger's module can be given less time and memory than the usual limits.
    /// </summary>
    internal Interpreter(Module module, bool traces, int mostSteps = ExecutionLimits.MaxSteps)
    {
        var entryPoint = module.EntryPoints.FirstOrDefault(entry =>
            (ExecutionModel)entry.LiteralAt(0) == ExecutionModel.Fragment
        ) ?? throw new SpirvException("the module has no fragment entry point");
        var globals = new GlobalLowering(new Emitter(entryPoint, mostSteps), traces);
        globals.AddInitializedOutputs(module);
        new CallLowering(globals, entryPoint.IdAt(1)).Lower();
        (Routine, var places) = globals.Emitter.Finish();

        var variables = new InterfaceReader(globals, places).Read(module);
        Inputs = variables.FindAll(variable => variable.Storage != StorageClass.Output);
        Outputs = variables.FindAll(variable => variable is { Storage: StorageClass.Output, IsUsed: true });
        _usedInputs = [.. Inputs.Where(input => input.IsUsed)];
        Declarations = globals.Declarations;
        HasUpperLeftOrigin = module.ExecutionModes.Any(mode =>
            mode.IdAt(0) == entryPoint.IdAt(1) && (ExecutionMode)mode.LiteralAt(1) == ExecutionMode.OriginUpperLeft
        );
    }

    /// <summary>The inputs and uniforms that the module declares.</summary>
    public IReadOnlyList<ShaderVariable> Inputs { get; }

    /// <summary>The outputs that the code writes.</summary>
    public IReadOnlyList<ShaderVariable> Outputs { get; }

    /// <summary>Whether the module counts the rows of <c>FragCoord</c> from the top.</summary>
    public bool HasUpperLeftOrigin { get; }

    internal Routine Routine { get; }

    internal Declarations Declarations { get; }

    /// <summary>How many threads may run it at once, within the limit on memory.</summary>
    internal int MostThreads => ExecutionLimits.MaxRegistersOnAllCores / Routine.Registers;

    /// <summary>Runs the fragments, on all cores.</summary>
    /// <exception cref="SpirvException">A fragment takes too many steps.</exception>
    public FragmentResults Run(Fragments fragments) => Run(fragments, Environment.ProcessorCount);

    internal FragmentResults Run(Fragments fragments, int mostThreads, Func<Probe?>? createProbe = null)
    {
        var results = new FragmentResults(this, fragments);
        var worthwhile = 1 + ((long)results.BatchCount * Routine.StepCount / StepsPerThread);
        var threads = (int)Math.Min(worthwhile, Math.Min(mostThreads, MostThreads));
        Cores.Share(results.BatchCount, threads, () =>
        {
            var probe = createProbe?.Invoke();
            var machine = new Machine(Routine, probe);
            return batch =>
            {
                var first = batch * Rows.Lanes;
                Load(machine, fragments, first, Math.Min(Rows.Lanes, fragments.Count - first));
                probe?.Started(machine, first);
                machine.Run();
                probe?.Finished(machine);
                results.Collect(machine, batch);
            };
        });
        return results;
    }

    internal FragmentResults Run(Fragments fragments, Probe? probe) => Run(fragments, mostThreads: 1, () => probe);

    /// <summary>Runs one fragment alone, which makes the causes that the machine keeps certain.</summary>
    internal string? Explain(Fragments fragments, int fragment)
    {
        var machine = new Machine(Routine);
        Load(machine, fragments, fragment, count: 1);
        machine.Run();
        if (machine.Fault is { } fault)
        {
            return $"undefined behavior: {fault}";
        }

        var reasons =
            from output in Outputs
            from component in Enumerable.Range(0, output.Components)
            let register = output.FirstRegister!.Value + component
            where Rows.Has(machine.Undefined[register], 0)
            let index = output.Components > 1 ? $"[{component}]" : ""
            select $"{output}{index} is undefined: {machine.Undefined.CauseOf(register)}";
        return reasons.FirstOrDefault();
    }

    private void Load(Machine machine, Fragments fragments, int first, int count)
    {
        machine.Values.Width = count;
        foreach (var input in _usedInputs)
        {
            fragments.Load(input, machine.Values, first);
        }
    }
}
