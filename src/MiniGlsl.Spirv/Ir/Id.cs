using System.Runtime.CompilerServices;

namespace MiniGlsl.Spirv;

/// <summary>A result id: it knows the instruction that defines it, and the instructions that use it.</summary>
public sealed class Id
{
    private Instruction? _definition;
    private References? _references;
    private bool _wasAnnotated;
    private uint _number;
    private int _numbering;

    internal Id(Module module, uint number)
    {
        Module = module;
        _number = number;
        _numbering = module.Numbering;
    }

    /// <summary>The module that it belongs to.</summary>
    public Module Module { get; }

    /// <summary>Its number in the binary. <see cref="Module.Renumber"/> changes it.</summary>
    public uint Number => _numbering == Module.Numbering ? _number : RefreshNumber();

    /// <summary>
    /// What to call it in text, in place of its number. Unlike an <c>OpName</c>, it is not in the binary.
    /// </summary>
    public string? NameHint { get; set; }

    /// <summary>False when its definition was destroyed, is missing, or has an opcode that the grammar lacks.</summary>
    public bool IsDefined => _definition is { IsDestroyed: false };

    /// <summary>The instruction that defines it.</summary>
    /// <exception cref="SpirvException">The module never defines it.</exception>
    /// <exception cref="InvalidOperationException">Its definition was destroyed.</exception>
    public Instruction Definition
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _definition is { IsDestroyed: false } definition ? definition : throw Undefined();
    }

    /// <summary>The opcode of its definition, or <see cref="Op.Nop"/> when it has none.</summary>
    public Op Opcode => _definition?.Opcode ?? Op.Nop;

    /// <summary>The type of the value that it stands for.</summary>
    /// <exception cref="SpirvException">It is no value, but a type or a label, say.</exception>
    public Id Type =>
        Definition.ResultType ?? throw new SpirvException($"id {this} is used as a value, but has no type");

    /// <summary>How many operands and result types refer to it. Names and decorations do not count.</summary>
    public int UseCount => Indexed?.UseCount ?? 0;

    /// <summary>
    /// The instructions that use it, each once. The list is a snapshot, so they may be edited meanwhile.
    /// </summary>
    public IReadOnlyList<Instruction> Uses => Indexed?.CurrentUsers(this) ?? [];

    /// <summary>The instructions that name or decorate it or its members, as a snapshot.</summary>
    public IReadOnlyList<Instruction> Annotations => Indexed?.Annotations?.ToArray() ?? [];

    /// <summary>
    /// Whether anything but a name annotates it. Passes ask this of every value, so it takes no snapshot.
    /// </summary>
    internal bool IsDecorated =>
        (_wasAnnotated || !Module.HasUseIndex) && Indexed?.Annotations is { } all && HasDecoration(all);

    private References? Indexed
    {
        get
        {
            Module.IndexUses();
            return _references;
        }
    }

    /// <summary>Makes each of its users use <paramref name="replacement"/>. Its names and decorations stay.</summary>
    public void ReplaceUsesWith(Id replacement)
    {
        replacement.RequireUsableIn(Module);
        foreach (var user in Uses)
        {
            user.ReplaceUses(this, replacement);
        }
    }

    /// <summary>The id as <c>%5</c>.</summary>
    public override string ToString() => $"%{Number}";

    /// <summary>
    /// Whether its definition is not in the module, because it was destroyed, removed or never inserted.
    /// </summary>
    internal bool IsDangling => _definition is not null && !Module.Holds(_definition);

    internal void Define(Instruction definition) => _definition = definition;

    internal void RequireUsableIn(Module module)
    {
        if (Module != module)
        {
            throw new InvalidOperationException($"Id {this} belongs to another module.");
        }

        if (_definition is { IsDestroyed: true })
        {
            throw new InvalidOperationException($"The instruction that defined id {this} was destroyed.");
        }
    }

    internal void AddUse(Instruction user)
    {
        if (Module.HasUseIndex)
        {
            (_references ??= new References()).AddUse(user);
        }
    }

    internal void RemoveUse() => _references?.RemoveUse();

    internal void AddAnnotation(Instruction annotation)
    {
        if (Module.HasUseIndex)
        {
            ((_references ??= new References()).Annotations ??= []).Add(annotation);
            _wasAnnotated = true;
        }
    }

    internal void RemoveAnnotation(Instruction annotation)
    {
        // Annotations are destroyed last first, so the search ends at once.
        if (_references?.Annotations is { } annotations)
        {
            annotations.RemoveAt(annotations.LastIndexOf(annotation));
        }
    }

    internal void DestroyAnnotations()
    {
        while (_references?.Annotations is [.., var annotation])
        {
            annotation.DropTarget(this);
        }
    }

    /// <summary>
    /// Takes the next free number if the module was renumbered since it got its own.
    /// So an id that stood outside the module at the time cannot clash with another when it comes back.
    /// </summary>
    internal uint RefreshNumber()
    {
        if (_numbering != Module.Numbering)
        {
            (_number, _numbering) = (Module.TakeNumber(), Module.Numbering);
        }

        return _number;
    }

    private static bool HasDecoration(List<Instruction> annotations) =>
        annotations.Exists(static next => next.Opcode is not (Op.Name or Op.MemberName));

    private SpirvException Undefined()
    {
        RequireUsableIn(Module);
        return new SpirvException($"id {this} is used, but never defined");
    }
}
