namespace MiniGlsl.Spirv;

/// <summary>Reads, adds and copies the names and decorations of an id.</summary>
public static class Annotations
{
    /// <summary>Its <c>OpName</c>, if it has one.</summary>
    public static string? GetName(this Id id) =>
        id.Annotations.LastOrDefault(name => name.Opcode == Op.Name)?.StringAt(1);

    /// <summary>Gives it an <c>OpName</c>, in place of any that it had.</summary>
    public static void SetName(this Id id, string name)
    {
        Operand[] operands = [id, .. Operand.FromString(name)];
        foreach (var old in id.Annotations.Where(annotation => annotation.Opcode == Op.Name))
        {
            old.Destroy();
        }

        id.Module.Names.Append(Op.Name, null, operands);
    }

    /// <summary>Its decorations and those of its members, including the ones that it has through a group.</summary>
    public static IEnumerable<AppliedDecoration> GetDecorations(this Id id) =>
        id.Annotations.Distinct().SelectMany(annotation => DecorationsFrom(annotation, id));

    /// <summary>One of its decorations, or of a member's, if it is there.</summary>
    public static AppliedDecoration? FindDecoration(this Id id, Decoration kind, uint? member = null) =>
        id.GetDecorations().FirstOrDefault(decoration => decoration.Kind == kind && decoration.Member == member);

    /// <summary>Adds an <c>OpDecorate</c>.</summary>
    public static void Decorate(this Id id, Decoration kind, params ReadOnlySpan<Operand> parameters) =>
        id.Module.Decorations.Append(Op.Decorate, null, [id, (uint)kind, .. parameters]);

    /// <summary>Gives <paramref name="target"/> a copy of each of its decorations, and of its names if asked.</summary>
    public static void CopyAnnotationsTo(this Id id, Id target, bool withNames = true)
    {
        foreach (var annotation in id.Annotations.Distinct())
        {
            var isName = annotation.Opcode is Op.Name or Op.MemberName;
            if (annotation.Opcode is Op.GroupDecorate or Op.GroupMemberDecorate)
            {
                var entries = GroupTargets(annotation).Where(entry => entry[0].Id == id);
                var copies = entries.SelectMany(entry => (Operand[])[target, .. entry[1..]]);
                annotation.Rewrite(annotation.Opcode, [.. annotation.Operands, .. copies]);
            }
            else if (withNames || !isName)
            {
                var section = isName ? id.Module.Names : id.Module.Decorations;
                section.Append(annotation.Opcode, null, [target, .. annotation.Operands[1..]]);
            }
        }
    }

    /// <summary>Whether other modules can link to it.</summary>
    internal static bool IsExported(this Id id) =>
        id.FindDecoration(Decoration.LinkageAttributes) is { Parameters: [.., { Word: not (uint)LinkageType.Import }] };

    /// <summary>Makes an annotation forget a target. One that applies a group lives on for its other targets.</summary>
    internal static void DropTarget(this Instruction annotation, Id target)
    {
        var others = annotation.Opcode is Op.GroupDecorate or Op.GroupMemberDecorate
            ? GroupTargets(annotation).Where(entry => entry[0].Id != target).SelectMany(entry => entry).ToArray()
            : [];
        if (others.Length == 0)
        {
            annotation.Destroy();
        }
        else
        {
            annotation.Rewrite(annotation.Opcode, [annotation.Operands[0], .. others]);
        }
    }

    private static IEnumerable<AppliedDecoration> DecorationsFrom(Instruction annotation, Id id) =>
        annotation.Opcode switch
        {
            Op.Decorate or Op.DecorateId or Op.DecorateString => [new(annotation, null, 1)],
            Op.MemberDecorate or Op.MemberDecorateString or Op.MemberDecorateIdEXT =>
            [
                new(annotation, annotation.LiteralAt(1), 2),
            ],
            Op.GroupDecorate or Op.GroupMemberDecorate => DecorationsOfGroup(annotation, id),
            _ => [],
        };

    private static IEnumerable<AppliedDecoration> DecorationsOfGroup(Instruction application, Id id) =>
        from entry in GroupTargets(application)
        where entry[0].Id == id
        from decoration in application.IdAt(0).Annotations
        where decoration.Opcode is Op.Decorate or Op.DecorateId or Op.DecorateString
        select new AppliedDecoration(decoration, entry is [_, var member] ? member.Word : null, 1);

    /// <summary>The targets of a group: each an id, followed by a member for <c>OpGroupMemberDecorate</c>.</summary>
    private static IEnumerable<Operand[]> GroupTargets(Instruction application) =>
        application.Operands[1..].ToArray().Chunk(application.Opcode == Op.GroupDecorate ? 1 : 2);
}
