using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>
/// Answers the grammar's one ambiguity as ANTLR would: an <c>else</c> goes to the nearest <c>if</c>. Two tokens decide
/// it, so a parse runs no simulation, touches no cache that threads share, and finds an error after <c>else</c> where
/// it is.
/// </summary>
internal sealed class ElsePredictor(Parser parser, ATN atn, DFA[] decisions)
    : ParserATNSimulator(parser, atn, decisions, new PredictionContextCache())
{
    private const int Enter = 1;
    private const int Skip = 2;

    public override int AdaptivePredict(ITokenStream input, int decision, ParserRuleContext outerContext)
    {
        if (outerContext is not MiniGlslParser.IfStatementContext)
        {
            return base.AdaptivePredict(input, decision, outerContext);
        }

        var isElseIfLoop = atn.GetDecisionState(decision) is StarLoopEntryState;
        return input.LA(1) == MiniGlslLexer.ELSE && (!isElseIfLoop || input.LA(2) == MiniGlslLexer.IF) ? Enter : Skip;
    }
}
