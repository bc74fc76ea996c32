using System.Text;
using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Compiler.Syntax;
using MiniGlsl.Compiler.Text;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Compiler.Dumps;

/// <summary>
/// The traces and dumps of the course's compiler467. A builder that is set here is filled as the stages run.
/// </summary>
internal sealed class StageDumps
{
    public StringBuilder? Tokens { get; init; }

    public StringBuilder? Rules { get; init; }

    public StringBuilder? Tree { get; init; }

    public StringBuilder? Symbols { get; init; }

    /// <summary>The source, with its lines numbered.</summary>
    public static StringBuilder Listing(SourceText source)
    {
        var listing = new StringBuilder();
        for (var line = 1; line <= source.LineCount; line++)
        {
            listing.Append($"{line,3}: " + Printable.Line(source[source.Line(line)])).Append('\n');
        }

        return listing;
    }

    // Each record starts afresh, because a compilation that runs out of stack starts again.
    public void RecordTokens(Func<TokenList> scan)
    {
        if (Tokens?.Clear() is not { } trace)
        {
            return;
        }

        var tokens = scan();
        for (var index = 0; index < tokens.Count; index++)
        {
            if (!tokens[index].IsFaulty)
            {
                trace.Append($"TOKEN {tokens.KindAt(index),3} : " + tokens.TextAt(index).ToString()).Append('\n');
            }
        }
    }

    public Action<string>? StartRuleTrace() =>
        Rules?.Clear() is { } trace ? rule => trace.Append(rule).Append('\n') : null;

    public void RecordProgram(TypedProgram program, SourceText source)
    {
        if (Tree is not null)
        {
            TreeDump.Write(program, Tree.Clear());
        }

        if (Symbols is not null)
        {
            SymbolDump.Write(program, source, Symbols.Clear());
        }
    }
}
