using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Syntax.MiniGlslLexer;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>
/// Finds the <c>{</c> that lacks its <c>}</c>. Counting alone always blames the outermost, because each later <c>}</c>
/// pairs with the wrong opener; the first <c>}</c> that is indented less than its opener gives the real one away.
/// </summary>
internal static class BraceMatcher
{
    public static Finding FindUnclosed(TokenList tokens)
    {
        List<int> openers = [];
        (int Opener, int Closer)? suspect = null;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens.KindAt(index) == LEFT_BRACE)
            {
                openers.Add(index);
            }
            else if (tokens.KindAt(index) == RIGHT_BRACE && openers is [.., var opener])
            {
                openers.RemoveAt(openers.Count - 1);
                if (suspect is null && tokens.StartsLine(index) && Indentation(tokens, index) < Indentation(tokens, opener))
                {
                    suspect = (opener, index);
                }
            }
        }

        return suspect is var (unclosed, closer)
            ? SyntaxErrors.UnclosedBrace(tokens.SpanAt(unclosed), tokens.SpanAt(closer))
            : SyntaxErrors.UnclosedBrace(tokens.SpanAt(openers.LastOrDefault()), null);
    }

    private static int Indentation(TokenList tokens, int index)
    {
        var line = tokens.Source[tokens.Source.Line(tokens.Source.LineOf(tokens.SpanAt(index).Start))];
        var indent = line[..^line.TrimStart().Length];
        return indent.Length + (3 * indent.Count('\t'));
    }
}
