namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>The outcomes for which a comparison is true.</summary>
[Flags]
internal enum Relation
{
    None = 0,
    Less = 1,
    Equal = 2,
    Greater = 4,
    LessOrEqual = Less | Equal,
    GreaterOrEqual = Greater | Equal,
    NotEqual = Less | Greater,
}

/// <summary>How the comparison opcodes relate to each other.</summary>
internal static class Comparisons
{
    /// <summary>
    /// What a comparison of floats or signed integers tests, NaN aside. Other operations test nothing.
    /// </summary>
    public static Relation Tests(this Op operation) =>
        operation switch
        {
            Op.IEqual or Op.FOrdEqual or Op.FUnordEqual => Relation.Equal,
            Op.INotEqual or Op.FOrdNotEqual or Op.FUnordNotEqual => Relation.NotEqual,
            Op.SLessThan or Op.FOrdLessThan or Op.FUnordLessThan => Relation.Less,
            Op.SGreaterThan or Op.FOrdGreaterThan or Op.FUnordGreaterThan => Relation.Greater,
            Op.SLessThanEqual or Op.FOrdLessThanEqual or Op.FUnordLessThanEqual => Relation.LessOrEqual,
            Op.SGreaterThanEqual or Op.FOrdGreaterThanEqual or Op.FUnordGreaterThanEqual => Relation.GreaterOrEqual,
            _ => Relation.None,
        };

    /// <summary>
    /// The operation that gives the same result with its first two operands swapped, if there is one.
    /// </summary>
    public static Op? Mirrored(this Op operation) =>
        Signature.Commutes(operation) ? operation : Partner(operation, Mirrors);

    /// <summary>The comparison that gives the opposite result, for NaN too, if it is a comparison.</summary>
    public static Op? Opposite(this Op operation) => Partner(operation, Opposites);

    private static ReadOnlySpan<Op> Mirrors =>
        [
            Op.FOrdLessThan,
            Op.FOrdGreaterThan,
            Op.FOrdLessThanEqual,
            Op.FOrdGreaterThanEqual,
            Op.FUnordLessThan,
            Op.FUnordGreaterThan,
            Op.FUnordLessThanEqual,
            Op.FUnordGreaterThanEqual,
            Op.SLessThan,
            Op.SGreaterThan,
            Op.SLessThanEqual,
            Op.SGreaterThanEqual,
            Op.ULessThan,
            Op.UGreaterThan,
            Op.ULessThanEqual,
            Op.UGreaterThanEqual,
        ];

    private static ReadOnlySpan<Op> Opposites =>
        [
            Op.LogicalEqual,
            Op.LogicalNotEqual,
            Op.IEqual,
            Op.INotEqual,
            Op.FOrdEqual,
            Op.FUnordNotEqual,
            Op.FOrdNotEqual,
            Op.FUnordEqual,
            Op.FOrdLessThan,
            Op.FUnordGreaterThanEqual,
            Op.FOrdLessThanEqual,
            Op.FUnordGreaterThan,
            Op.FOrdGreaterThan,
            Op.FUnordLessThanEqual,
            Op.FOrdGreaterThanEqual,
            Op.FUnordLessThan,
            Op.SLessThan,
            Op.SGreaterThanEqual,
            Op.SLessThanEqual,
            Op.SGreaterThan,
            Op.ULessThan,
            Op.UGreaterThanEqual,
            Op.ULessThanEqual,
            Op.UGreaterThan,
        ];

    private static Op? Partner(Op operation, ReadOnlySpan<Op> pairs)
    {
        var isComparison = operation is >= Op.LogicalEqual and <= Op.FUnordGreaterThanEqual;
        for (var index = 0; isComparison && index < pairs.Length; index++)
        {
            if (pairs[index] == operation)
            {
                return pairs[index ^ 1];
            }
        }

        return null;
    }
}
