namespace MiniGlsl.Spirv.Execution;

/// <summary>Watches a machine at work. Each thread has its own.</summary>
internal abstract class Probe
{
    /// <summary>The machine holds the inputs of the batch that starts at a fragment.</summary>
    public virtual void Started(Machine machine, int firstFragment) { }

    /// <summary>The step's operands are still as it found them.</summary>
    public abstract void Stepped(Machine machine, in Step step);

    public virtual void Branched(Machine machine, int condition) { }

    public virtual void Finished(Machine machine) { }
}
