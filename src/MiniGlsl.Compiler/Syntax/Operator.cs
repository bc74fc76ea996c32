namespace MiniGlsl.Compiler.Syntax;

internal enum Operator : byte
{
    Negate,
    Not,
    Power,
    Multiply,
    Divide,
    Add,
    Subtract,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
}
