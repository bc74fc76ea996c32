using System.Text.Json;

namespace MiniGlsl.Spirv.Reflection;

/// <summary>Writes the <c>types</c> of a JSON report: every struct, and whatever else a buffer reference leads to.</summary>
internal sealed class JsonTypes(Utf8JsonWriter json)
{
    public void WriteAll(ShaderType[] types)
    {
        var listed = types.Where(type => type is { Kind: TypeKind.Struct, ElementType: null })
            .Concat(types.Select(ReferentOf).OfType<ShaderType>()).Distinct().ToList();
        if (listed.Count == 0)
        {
            return;
        }

        json.WriteStartObject("types"u8);
        foreach (var type in listed)
        {
            json.WriteStartObject(KeyOf(type));
            WriteType(type);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>Writes how a member or a resource is typed: a GLSL name or a key of <c>types</c>, and any array sizes.</summary>
    public void WriteUse(ShaderType type)
    {
        var listed = ReferentOf(type) ?? StructBehind(type);
        json.WriteString("type"u8, listed is null ? GlslNames.Of(type) : KeyOf(listed));
        WriteArraySizes(type);
        json.WriteFlag("physical_pointer"u8, type.IsPhysicalPointer);
    }

    private void WriteType(ShaderType type)
    {
        json.WriteString("name"u8, GlslNames.Of(type));
        if ((type.ElementType ?? type.Pointee) is { } inner)
        {
            json.WriteString("type"u8, KeyOf(inner));
            WriteArraySizes(type);
            json.WriteOptional("array_stride"u8, type.ElementType is null ? null : type.ArrayStride ?? 0);
            json.WriteFlag("physical_pointer"u8, type.IsPhysicalPointer);
            ReportScope.RequireRoom(json.BytesCommitted + json.BytesPending);
        }
        else
        {
            json.WriteOptional("size"u8, type.Size);
            json.WriteObjects("members"u8, type.Members, WriteMember);
        }
    }

    private void WriteMember(StructMember member)
    {
        json.WriteString("name"u8, member.Name);
        WriteUse(member.Type);
        json.WriteOptional("location"u8, member.Location);
        json.WriteOptional("offset"u8, member.Offset);
        json.WriteOptional("size"u8, member.Offset is null ? null : member.Size);
        json.WriteOptional("array_stride"u8, member.Type.ArrayStride);
        json.WriteOptional("matrix_stride"u8, member.MatrixStride);
        json.WriteFlag("row_major"u8, member.IsRowMajor);
        json.WriteQualifiers(member.Qualifiers);
    }

    /// <summary>The innermost comes first. A runtime size is 0, and a specialized one is the id of its constant.</summary>
    public void WriteArraySizes(ShaderType type)
    {
        if (type.ElementType is null)
        {
            return;
        }

        List<Extent> sizes = [.. type.ArraySizes];
        sizes.Reverse();
        json.WriteArray("array"u8, sizes, size => json.WriteNumberValue(size.Constant?.Number ?? size.Value ?? 0));
        json.WriteArray("array_size_is_literal"u8, sizes, size => json.WriteBooleanValue(size.Constant is null));
        if (sizes.Exists(size => size.Constant is not null))
        {
            json.WriteArray("array_default"u8, sizes, size => json.WriteNumberOrNull(size.Value));
        }
    }

    /// <summary>What a buffer reference points to, or the reference that an array is made of.</summary>
    private static ShaderType? ReferentOf(ShaderType type) => type switch
    {
        { IsPhysicalPointer: true } => type.Pointee,
        { ElementType.IsPhysicalPointer: true } => type.ElementType,
        _ => null,
    };

    private static ShaderType? StructBehind(ShaderType type)
    {
        while (type.Pointee is { } pointee)
        {
            type = pointee;
        }

        return type.Kind == TypeKind.Struct ? type.BaseType : null;
    }

    private static string KeyOf(ShaderType type) => GlslNames.Fallback(type.Id);
}
