namespace MiniGlsl.Spirv;

/// <summary>Gets or creates the common types. <see cref="Module.GetGlobal"/> does the same for any other.</summary>
public static class Types
{
    /// <summary>The type <c>void</c>.</summary>
    public static Id GetVoidType(this Module module) => module.GetGlobal(Op.TypeVoid, null).Id;

    /// <summary>The type <c>bool</c>.</summary>
    public static Id GetBoolType(this Module module) => module.GetGlobal(Op.TypeBool, null).Id;

    /// <summary>An integer type.</summary>
    public static Id GetIntType(this Module module, uint width = 32, bool signed = true) =>
        module.GetGlobal(Op.TypeInt, null, width, signed ? 1u : 0u).Id;

    /// <summary>A floating-point type.</summary>
    public static Id GetFloatType(this Module module, uint width = 32) =>
        module.GetGlobal(Op.TypeFloat, null, width).Id;

    /// <summary>A vector of scalars.</summary>
    public static Id GetVectorType(this Module module, Id component, uint count) =>
        module.GetGlobal(Op.TypeVector, null, component, count).Id;

    /// <summary>A matrix of column vectors.</summary>
    public static Id GetMatrixType(this Module module, Id column, uint count) =>
        module.GetGlobal(Op.TypeMatrix, null, column, count).Id;

    /// <summary>A pointer into a storage class.</summary>
    public static Id GetPointerType(this Module module, StorageClass storage, Id pointee) =>
        module.GetGlobal(Op.TypePointer, null, (uint)storage, pointee).Id;

    /// <summary>The type of a function.</summary>
    public static Id GetFunctionType(this Module module, Id returnType, params ReadOnlySpan<Operand> parameterTypes) =>
        module.GetGlobal(Op.TypeFunction, null, [returnType, .. parameterTypes]).Id;
}
