using MiniGlsl.Compiler.Syntax;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>Which of an operator's operands may be vectors.</summary>
internal enum Shapes
{
    Scalars,

    /// <summary>Scalars, or vectors of one size.</summary>
    Alike,

    /// <summary>As <see cref="Alike"/>, or a scalar with a vector.</summary>
    Mixed,
}

/// <summary>What an operator takes and gives.</summary>
internal readonly record struct OperatorRule(string Symbol, Shapes Shapes, BaseType Bases, bool GivesOneBool = false)
{
    private const BaseType Numbers = BaseType.Int | BaseType.Float;

    public static OperatorRule Of(Operator @operator) =>
        @operator switch
        {
            Operator.Negate => new("-", Shapes.Alike, Numbers),
            Operator.Not => new("!", Shapes.Alike, BaseType.Bool),
            Operator.Power => new("^", Shapes.Scalars, Numbers),
            Operator.Multiply => new("*", Shapes.Mixed, Numbers),
            Operator.Divide => new("/", Shapes.Scalars, Numbers),
            Operator.Add => new("+", Shapes.Alike, Numbers),
            Operator.Subtract => new("-", Shapes.Alike, Numbers),
            Operator.Less => new("<", Shapes.Scalars, Numbers, GivesOneBool: true),
            Operator.LessOrEqual => new("<=", Shapes.Scalars, Numbers, GivesOneBool: true),
            Operator.Greater => new(">", Shapes.Scalars, Numbers, GivesOneBool: true),
            Operator.GreaterOrEqual => new(">=", Shapes.Scalars, Numbers, GivesOneBool: true),
            Operator.Equal => new("==", Shapes.Alike, Numbers | BaseType.Bool, GivesOneBool: true),
            Operator.NotEqual => new("!=", Shapes.Alike, Numbers | BaseType.Bool, GivesOneBool: true),
            Operator.And => new("&&", Shapes.Alike, BaseType.Bool),
            Operator.Or => new("||", Shapes.Alike, BaseType.Bool),
            _ => throw new ArgumentOutOfRangeException(nameof(@operator)),
        };

    public bool Takes(BaseType type) => (Bases & type) != 0;

    /// <summary>The type of the result, or null when the operator does not take these operands.</summary>
    public ShaderType? ResultOf(ShaderType left, ShaderType right)
    {
        var shapesFit = Shapes switch
        {
            Shapes.Scalars => !left.IsVector && !right.IsVector,
            Shapes.Alike => left.Size == right.Size,
            _ => left.Size == right.Size || !left.IsVector || !right.IsVector,
        };
        if (!shapesFit || left.Base != right.Base || !Takes(left.Base))
        {
            return null;
        }

        return GivesOneBool ? ShaderType.Bool
            : left.IsVector ? left
            : right;
    }
}
