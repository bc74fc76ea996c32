using System.Globalization;
using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>Declares types and constants on first need, each once, under the names of the course's handout.</summary>
internal sealed class Declarations(Module module)
{
    private const int Sizes = 5;

    private readonly Id?[] _types = new Id?[((int)BaseType.Float + 1) * Sizes];

    public Id TypeOf(ShaderType type) =>
        _types[((int)type.Base * Sizes) + type.Size] ??= Named(Declare(type), $"t_{type}");

    public Id PointerTo(ShaderType type, StorageClass storage)
    {
        var place = storage switch
        {
            StorageClass.Input => "input",
            StorageClass.Output => "output",
            StorageClass.Function => "func",
            _ => "uniform",
        };
        return Named(module.GetPointerType(storage, TypeOf(type)), $"t_ptr_{place}_{type}");
    }

    public Value Int(int value) => Scalar(ShaderType.Int, (uint)value);

    public Value Float(float value) => Scalar(ShaderType.Float, BitConverter.SingleToUInt32Bits(value));

    public Value Scalar(ShaderType type, uint bits)
    {
        var id = module.GetScalarConstant(TypeOf(type), bits);
        id.NameHint ??= NameOf(type.Base, bits);
        return new Value(id, type, new Known { [0] = bits });
    }

    /// <summary>A vector whose components are all constants.</summary>
    public Id Vector(ShaderType type, ReadOnlySpan<Operand> components)
    {
        var id = module.GetGlobal(Op.ConstantComposite, TypeOf(type), components).Id;
        id.NameHint ??= $"c_{type}";
        return id;
    }

    private static Id Named(Id id, string name)
    {
        id.NameHint = name;
        return id;
    }

    /// <summary>-0.5 is <c>c_float_n0_5</c>.</summary>
    private static string NameOf(BaseType type, uint bits)
    {
        var name = type switch
        {
            BaseType.Bool => bits == 0 ? "c_false" : "c_true",
            BaseType.Int => "c_int_" + ((int)bits).ToString(CultureInfo.InvariantCulture),
            _ => "c_float_" + BitConverter.UInt32BitsToSingle(bits).ToString(CultureInfo.InvariantCulture),
        };
        return name.Replace('-', 'n').Replace('.', '_').Replace('+', 'p').Replace('E', 'e');
    }

    private Id Declare(ShaderType type) =>
        type switch
        {
            { IsVector: true } => module.GetVectorType(TypeOf(type.Scalar), type.Size),
            { Base: BaseType.Bool } => module.GetBoolType(),
            { Base: BaseType.Int } => module.GetIntType(),
            _ => module.GetFloatType(),
        };
}
