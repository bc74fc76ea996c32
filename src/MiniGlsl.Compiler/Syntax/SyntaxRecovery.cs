using Antlr4.Runtime;
using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;
using static MiniGlsl.Compiler.Syntax.TokenList;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>
/// Gets the parser going again after an error, in place of ANTLR's own strategy. A missing <c>;</c> is taken as written.
/// Any other error mutes the tokens, so that the parser leaves the condition, declaration or statement that it is in;
/// the rest of that is then skipped, and one mistake has given one error.
/// </summary>
internal sealed class SyntaxRecovery(TokenList tokens, TokenCursor cursor, List<OpenRule> openRules, DiagnosticBag diagnostics)
    : IAntlrErrorStrategy
{
    private readonly TokenSkipper _skipper = new(tokens);
    private bool _hasGivenUp;
    private bool _lacksOpeningBrace;
    private bool _mayHaveLostAnIf;

    public IReadOnlySet<string> DoubtfulNames => _skipper.DoubtfulNames;

    private int Here => cursor.Index;

    /// <summary>Skips lexical errors before the program. False when the tokens are too unlike a program to be parsed.</summary>
    public bool FindStart()
    {
        cursor.Seek(_skipper.PastStrayTokens(Here));
        if (tokens.KindAt(Here) == LEFT_BRACE)
        {
            return true;
        }

        if (tokens.Count == 0 || Here < tokens.Count)
        {
            diagnostics.Report(SyntaxErrors.MissingOpeningBrace(tokens.SpanAt(Here), tokens.Describe(Here)));
        }

        _lacksOpeningBrace = true;
        return _skipper.ClearlyStartsItem(Here) && tokens.KindAt(tokens.Count - 1) is SEMICOLON or RIGHT_BRACE;
    }

    /// <summary>Ends the parse, with a last error if one is given.</summary>
    public void GiveUp(Finding? reason = null)
    {
        if (reason is not null && !_hasGivenUp)
        {
            diagnostics.Report(reason);
        }

        _hasGivenUp = cursor.IsMuted = true;
    }

    /// <summary>Called as the parser leaves a rule while muted. Parsing resumes after the rules that have a clear end.</summary>
    public void Leave(OpenRule rule)
    {
        if (!_hasGivenUp && IsResumable(rule))
        {
            var isCondition = rule.Index == RULE_condition;
            cursor.Seek(isCondition ? _skipper.PastCondition(rule.FirstToken, Here) : _skipper.PastStatement(rule.FirstToken, Here));
            cursor.IsMuted = false;
        }
    }

    /// <summary>Called when a token is not the one that a rule must have.</summary>
    public IToken RecoverInline(Parser recognizer)
    {
        if (!cursor.IsMuted)
        {
            RecoverFromMismatch(recognizer.GetExpectedTokens().MinElement);
        }

        return cursor.LT(1);
    }

    /// <summary>Called when a token starts none of a rule's alternatives.</summary>
    public void ReportError(Parser recognizer, RecognitionException e)
    {
        if (!cursor.IsMuted)
        {
            Fail(openRules[^1].Index == RULE_primary ? Expected.Expression : Expected.Statement);
        }
    }

    /// <summary>Called before each choice. Between the items of a scope, it clears away what can start none.</summary>
    public void Sync(Parser recognizer)
    {
        if (recognizer.Context is not ScopeContext)
        {
            return;
        }

        while (!cursor.IsMuted && !ContinuesScope(cursor.LA(1)))
        {
            SkipStrayItem();
        }
    }

    public void Recover(Parser recognizer, RecognitionException e)
    {
    }

    public void ReportMatch(Parser recognizer)
    {
    }

    public void Reset(Parser recognizer)
    {
    }

    public bool InErrorRecoveryMode(Parser recognizer) => false;

    private static bool ContinuesScope(int kind) =>
        kind is TYPE or CONST or NAME or IF or WHILE or LEFT_BRACE or SEMICOLON or RIGHT_BRACE or EndOfFile;

    private static bool IsResumable(OpenRule rule) => rule.Index is RULE_condition or RULE_declaration or RULE_statement;

    private void RecoverFromMismatch(int expected)
    {
        switch (expected)
        {
            case LEFT_BRACE:
                // FindStart has reported it.
                break;
            case RIGHT_BRACE:
                // An unclosed comment or a directive at the very end may have swallowed the brace.
                var isExplained = _lacksOpeningBrace || tokens.KindAt(tokens.Count - 1) >= UNCLOSED_COMMENT;
                GiveUp(isExplained ? null : BraceMatcher.FindUnclosed(tokens));
                break;
            case EndOfFile:
                GiveUp(FindTextAfterProgram());
                break;
            case SEMICOLON when _skipper.FollowsFinishedStatement(Here):
                Report(SyntaxErrors.MissingSemicolon(tokens.SpanAt(Here - 1), tokens.Quote(Here - 1)));
                break;
            default:
                Fail(expected);
                break;
        }
    }

    private Finding? FindTextAfterProgram()
    {
        var extra = _skipper.PastStrayTokens(Here);
        return extra < tokens.Count
            ? SyntaxErrors.TextAfterProgram(tokens.SpanAt(extra), tokens.SpanAt(Here - 1), tokens.Describe(extra))
            : null;
    }

    private void Fail(int expected)
    {
        var construct = openRules.FindLast(IsResumable);
        _mayHaveLostAnIf |= tokens.KindAt(construct.FirstToken) == NAME && tokens.KindAt(construct.FirstToken + 1) == LEFT_PAREN;
        cursor.IsMuted = true;
        Diagnose(construct.FirstToken, construct.Index, expected);
    }

    private void SkipStrayItem()
    {
        var stray = Here;
        if (tokens.KindAt(stray) == ELSE)
        {
            if (!_mayHaveLostAnIf)
            {
                Report(SyntaxErrors.StrayElse(tokens.SpanAt(stray)));
            }

            cursor.Consume();
            return;
        }

        Diagnose(stray, RULE_scope, Expected.Statement);
        _skipper.NoteMacro(stray);
        var isAlone = tokens.KindAt(stray) == DIRECTIVE || _skipper.ClearlyStartsItem(stray + 1);
        cursor.Seek(isAlone ? stray + 1 : _skipper.PastStatement(stray, stray + 1));
    }

    private void Diagnose(int first, int rule, int expected)
    {
        if (!tokens[Here].IsFaulty)
        {
            Report(new SyntaxDiagnosis(tokens, first, Here, rule, expected).Explain());
        }
    }

    private void Report(Finding finding)
    {
        diagnostics.Report(finding);
        if (diagnostics.IsFull)
        {
            GiveUp();
        }
    }
}
