namespace MiniGlsl.Spirv.Execution;

/// <summary>What the 32 bits of a component mean.</summary>
internal enum ScalarKind
{
    /// <summary>A floating-point number.</summary>
    Float,

    /// <summary>A signed integer.</summary>
    Int,

    /// <summary>An unsigned integer.</summary>
    UInt,

    /// <summary>True or false.</summary>
    Bool,
}
