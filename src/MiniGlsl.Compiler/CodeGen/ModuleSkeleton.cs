using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Compiler.Text;
using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>
/// Everything of a module but the shader's own code: the prologue, the interface and an empty <c>main</c>.
/// </summary>
internal sealed class ModuleSkeleton
{
    public ModuleSkeleton(TypedProgram program, SourceText source, CompileOptions options)
    {
        Module = new Module(options.Target == Target.Course ? new SpirvVersion(1, 6) : new SpirvVersion(1, 0));
        Module.Capabilities.Append(Op.Capability, null, (uint)Capability.Shader);
        var glslImport = Module.GetGlslImport();
        Module.MemoryModel.Append(Op.MemoryModel, null, (uint)AddressingModel.Logical, (uint)MemoryModel.GLSL450);
        DebugInfo = options.DebugInfo ? new DebugInfo(Module, source) : null;

        var voidType = Module.GetVoidType();
        var mainType = Module.GetFunctionType(voidType);
        var declarations = new Declarations(Module);
        if (options.Target == Target.Course)
        {
            DeclareHandoutPrologue(declarations);
        }

        Interface = new ShaderInterface(Module, declarations, options.Target, program.UsedPredefined);
        var main = Module.AppendFunction(mainType);
        var entry = main.AppendBlock();
        Interface.DeclareEntryPoint(main.Id);
        Emitter = new Emitter(entry, glslImport, declarations, DebugInfo);

        (glslImport.NameHint, voidType.NameHint, mainType.NameHint) = ("ext", "t_void", "t_fn");
        (main.Id.NameHint, entry.Id.NameHint) = ("main", "entry");
    }

    public Module Module { get; }

    public ShaderInterface Interface { get; }

    public Emitter Emitter { get; }

    public DebugInfo? DebugInfo { get; }

    /// <summary>The types and constants that the handout declares whether they are used or not, in its order.</summary>
    private static void DeclareHandoutPrologue(Declarations declarations)
    {
        var vec3 = new ShaderType(BaseType.Float, 3);
        declarations.TypeOf(ShaderType.Float);
        declarations.TypeOf(ShaderType.Bool);
        declarations.TypeOf(new ShaderType(BaseType.Float, 2));
        declarations.TypeOf(vec3);
        declarations.PointerTo(ShaderType.Vec4, StorageClass.Input);
        declarations.PointerTo(ShaderType.Vec4, StorageClass.UniformConstant);
        declarations.PointerTo(ShaderType.Vec4, StorageClass.Output);
        declarations.PointerTo(ShaderType.Float, StorageClass.Function);
        declarations.PointerTo(vec3, StorageClass.Function);
        declarations.PointerTo(ShaderType.Vec4, StorageClass.Function);
        declarations.Float(0);
        declarations.Float(1);
    }
}
