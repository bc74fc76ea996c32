namespace MiniGlsl.Spirv.Reflection;

/// <summary>An entry point of a module, and what it sees and uses.</summary>
public sealed class EntryPoint
{
    private readonly ModuleReflection _module;
    private readonly Instruction _declaration;

    internal EntryPoint(ModuleReflection module, Instruction declaration, WorkgroupSizes sizes)
    {
        _module = module;
        _declaration = declaration;
        Stage = (ExecutionModel)declaration.LiteralAt(0);
        Function = declaration.IdAt(1);
        Name = declaration.StringAt(2);
        WorkgroupSource = sizes.SourceOf(Function, Stage);
        WorkgroupSize = WorkgroupSource is null ? [] : sizes.Read(WorkgroupSource);
    }

    /// <summary>The name that a pipeline asks for it by.</summary>
    public string Name { get; }

    /// <summary>Its stage.</summary>
    public ExecutionModel Stage { get; }

    /// <summary>The id of its function.</summary>
    public Id Function { get; }

    /// <summary>The x, y and z of its workgroups. Empty when it declares none.</summary>
    public IReadOnlyList<Extent> WorkgroupSize { get; }

    /// <summary>
    /// The resources in its interface, whether it uses them or not. Before SPIR-V 1.4 an interface lists only inputs
    /// and outputs, and all other resources of the module count too.
    /// </summary>
    public IReadOnlyList<Resource> Resources => field ??= FindInterface();

    /// <summary>The resources that it statically uses, itself or in a function that it calls.</summary>
    /// <exception cref="SpirvException">Its function is missing.</exception>
    public IReadOnlyList<Resource> ActiveResources =>
        field ??= [.. _module.Resources.Where(resource => Uses(resource.Id))];

    /// <summary>The execution mode or the constant that states its workgroup size.</summary>
    internal Instruction? WorkgroupSource { get; }

    /// <summary>Its name and stage, such as <c>main:frag</c>, which no other entry point has.</summary>
    internal string QualifiedName => $"{Name}:{GlslNames.Of(Stage)}";

    private StaticUse Use => field ??= new StaticUse(Function, WorkgroupSource);

    private MemberUse MemberUse => field ??= new MemberUse(Use);

    /// <summary>
    /// Whether it statically uses a global variable, constant, type or function, directly or through others.
    /// </summary>
    /// <exception cref="SpirvException">Its function is missing.</exception>
    public bool Uses(Id id) => Use.Contains(id);

    /// <summary>
    /// The members of a block that it statically uses, in the order of their declarations.
    /// The <see cref="StructMember.Offset"/> and <see cref="StructMember.Size"/> of each are a range that the host must
    /// fill.
    /// </summary>
    /// <exception cref="ArgumentException">The resource belongs to another module.</exception>
    /// <exception cref="SpirvException">Its function is missing.</exception>
    public IReadOnlyList<StructMember> GetActiveMembers(Resource block) =>
        block.Id.Module == Function.Module
            ? MemberUse.Find(block)
            : throw new ArgumentException($"Resource {block.Id} belongs to another module.", nameof(block));

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    private Resource[] FindInterface()
    {
        var listed = new HashSet<Id?>();
        foreach (var operand in _declaration.Operands)
        {
            listed.Add(operand.Id);
        }

        // Old compilers left even inputs and outputs out, so a module's only entry point has them all.
        var listsAll = Function.Module.Version.IsAtLeast(1, 4);
        var listsStageVariables = _module.EntryPoints.Count > 1;
        return [.. _module.Resources.Where(resource => listed.Contains(resource.Id) || !MustBeListed(resource.Kind))];

        bool MustBeListed(ResourceKind kind) =>
            listsAll || (listsStageVariables && kind is ResourceKind.StageInput or ResourceKind.StageOutput);
    }
}
