namespace MiniGlsl.Spirv.Execution;

/// <summary>The sizes beyond which a module is not run.</summary>
internal static class ExecutionLimits
{
    /// <summary>The scalars that a fragment may hold at once.</summary>
    public const int MaxRegisters = 500_000;

    /// <summary>
    /// The steps, one for each scalar that an instruction computes, that a module may have once its calls are inlined,
    /// and that one batch of fragments may take.
    /// </summary>
    public const int MaxSteps = 10_000_000;

    /// <summary>The operands and components that lowering may handle for each step that is allowed.</summary>
    public const int ComponentsPerStep = 4;

    /// <summary>The scalars of all constants together.</summary>
    public const int MaxConstantScalars = 10_000_000;

    /// <summary>The inputs, uniforms and outputs, with each member of a block as one.</summary>
    public const int MaxVariables = 100_000;

    /// <summary>The scalars of all outputs together, which are kept for every fragment.</summary>
    public const int MaxOutputScalars = 1024;

    /// <summary>How deep calls may nest.</summary>
    public const int MaxCallDepth = 200;

    /// <summary>The registers of all cores together, which take 256 bytes each.</summary>
    public const int MaxRegistersOnAllCores = 4 * MaxRegisters;

    public static SpirvException TooMuchMemory() =>
        new($"the module needs too much memory to run: over {MaxRegisters} scalars for each fragment");

    public static SpirvException Lacks(string what) => new($"the interpreter cannot run {what}");
}
