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

    /// <summary>The instructions, and the components of their values, of a module whose calls are inlined.</summary>
    public const int MaxComponents = 40_000_000;

    /// <summary>How deep types, constants and calls may nest.</summary>
    public const int MaxNesting = 200;

    /// <summary>The registers of all cores together, which take 256 bytes each.</summary>
    public const int MaxRegistersOnAllCores = 4 * MaxRegisters;

    public static SpirvException TooMuchMemory() =>
        new($"the module needs too much memory to run: over {MaxRegisters} scalars for each fragment");

    public static SpirvException Lacks(string what) => new($"the interpreter cannot run {what}");
}
