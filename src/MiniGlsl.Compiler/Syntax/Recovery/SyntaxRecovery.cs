using Antlr4.Runtime;
using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;
using static MiniGlsl.Compiler.Syntax.TokenList;

namespace MiniGlsl.Compiler.Syntax.Recovery;

/// <summary>
/// Gets the parser going again after an error, in place of ANTLR's own strategy. A missing <c>;</c> is taken as
/// written. Any other error mutes the tokens, so that the parser leaves the condition, declaration or statement that it
/// is in; the rest of that is then skipped, and one mistake has given one error.
/// </summary>
internal sealed class SyntaxRecovery : IAntlrErrorStrategy
{
    private readonly TokenList _tokens;
    private readonly TokenCursor _cursor;
    private readonly List<OpenRule> _openRules;
    private readonly DiagnosticBag _diagnostics;
    private readonly BraceMatcher _braces;
    private readonly TokenSkipper _skipper;
    private bool _hasGivenUp;
    private bool _lacksOpeningBrace;

    /// <summary>
    /// Where parsing last resumed after skipping code, which may have been the header of an <c>if</c>.
    /// </summary>
    private int? _resumedAt;

    public SyntaxRecovery(TokenList tokens, TokenCursor cursor, List<OpenRule> openRules, DiagnosticBag diagnostics)
    {
        (_tokens, _cursor, _openRules, _diagnostics) = (tokens, cursor, openRules, diagnostics);
        _braces = new BraceMatcher(tokens);
        _skipper = new TokenSkipper(tokens, _braces);
    }

    public IReadOnlySet<string> DoubtfulNames => _skipper.DoubtfulNames;

    private int Here => _cursor.Index;

    /// <summary>
    /// Skips lexical errors before the program. False when the tokens are too unlike a program to be parsed.
    /// </summary>
    public bool FindStart()
    {
        _cursor.Seek(_skipper.PastStrayTokens(Here));
        if (_tokens.KindAt(Here) == LEFT_BRACE)
        {
            return true;
        }

        if (_tokens.Count == 0 || Here < _tokens.Count)
        {
            _diagnostics.Report(SyntaxErrors.MissingOpeningBrace(_tokens.SpanAt(Here), _tokens.Describe(Here)));
        }

        _lacksOpeningBrace = true;
        return _skipper.ClearlyStartsItem(Here) && _tokens.KindAt(_tokens.Count - 1) is SEMICOLON or RIGHT_BRACE;
    }

    /// <summary>Ends the parse, with a last error if one is given.</summary>
    public void GiveUp(Finding? reason = null)
    {
        if (reason is not null && !_hasGivenUp)
        {
            _diagnostics.Report(reason);
        }

        _hasGivenUp = _cursor.IsMuted = true;
    }

    /// <summary>
    /// Called as the parser leaves a rule while muted. Parsing resumes after the rules that have a clear end.
    /// </summary>
    public void Leave(OpenRule rule)
    {
        if (!_hasGivenUp && IsResumable(rule))
        {
            var first = rule.FirstToken;
            ResumeAt(
                rule.Index == RULE_condition ? _skipper.PastCondition(first, Here) : _skipper.PastStatement(first, Here)
            );
            _cursor.IsMuted = false;
        }
    }

    /// <summary>Called when a token is not the one that a rule must have.</summary>
    public IToken RecoverInline(Parser recognizer)
    {
        if (!_cursor.IsMuted)
        {
            RecoverFromMismatch(recognizer.GetExpectedTokens().MinElement);
        }

        return _cursor.LT(1);
    }

    /// <summary>Called when a token starts none of a rule's alternatives.</summary>
    public void ReportError(Parser recognizer, RecognitionException e)
    {
        if (!_cursor.IsMuted)
        {
            Fail(_openRules[^1].Index == RULE_primary ? Fault.AnExpression : Fault.AStatement);
        }
    }

    /// <summary>Called before each choice. Between the items of a scope, it clears away what can start none.</summary>
    public void Sync(Parser recognizer)
    {
        if (recognizer.Context is not ScopeContext)
        {
            return;
        }

        while (!_cursor.IsMuted && !ContinuesScope())
        {
            SkipStrayItem();
        }
    }

    public void Recover(Parser recognizer, RecognitionException e) { }

    public void ReportMatch(Parser recognizer) { }

    public void Reset(Parser recognizer) { }

    public bool InErrorRecoveryMode(Parser recognizer) => false;

    private static bool IsResumable(OpenRule rule) =>
        rule.Index is RULE_condition or RULE_declaration or RULE_statement;

    private bool ContinuesScope() =>
        _cursor.LA(1) switch
        {
            TYPE or CONST or NAME or IF or WHILE or LEFT_BRACE or SEMICOLON or EndOfFile => true,
            RIGHT_BRACE => !_braces.IsStray(Here),

            // The arm of an `if` that lacks its `}` ends here.
            ELSE => _braces.Unclosed > 0 && _openRules is [.., { Index: RULE_ifStatement }, _, _],
            _ => false,
        };

    private void ResumeAt(int index)
    {
        _cursor.Seek(index);
        _resumedAt = index;
    }

    private void RecoverFromMismatch(int expected)
    {
        switch (expected)
        {
            case LEFT_BRACE:
                // FindStart has reported it.
                break;
            case RIGHT_BRACE when _cursor.LA(1) == ELSE:
                _braces.Unclosed--;
                Report(
                    SyntaxErrors.UnclosedBeforeElse(_tokens.SpanAt(_openRules[^1].FirstToken), _tokens.SpanAt(Here))
                );
                break;
            case RIGHT_BRACE:
                // An unclosed comment or a directive at the very end may have swallowed the brace.
                var isExplained = _lacksOpeningBrace || _tokens[_tokens.Count - 1].IsMistake;
                GiveUp(isExplained ? null : _braces.DescribeUnclosed());
                break;
            case EndOfFile:
                GiveUp(FindTextAfterProgram());
                break;
            case SEMICOLON when _skipper.FollowsFinishedStatement(Here):
                Report(SyntaxErrors.MissingSemicolon(_tokens.SpanAt(Here - 1), _tokens.Quote(Here - 1)));
                break;
            default:
                Fail(expected);
                break;
        }
    }

    private Finding? FindTextAfterProgram()
    {
        var extra = _skipper.PastStrayTokens(Here);
        return extra < _tokens.Count
            ? SyntaxErrors.TextAfterProgram(_tokens.SpanAt(extra), _tokens.SpanAt(Here - 1), _tokens.Describe(extra))
            : null;
    }

    private void Fail(int expected)
    {
        var construct = _openRules.FindLast(IsResumable);
        _cursor.IsMuted = true;
        Diagnose(construct.FirstToken, construct.Index, expected);
    }

    private void SkipStrayItem()
    {
        var stray = Here;
        switch (_tokens.KindAt(stray))
        {
            case ELSE:
                if (_resumedAt is not { } body || (body != stray && _skipper.PastBody(body) != stray))
                {
                    Report(SyntaxErrors.StrayElse(_tokens.SpanAt(stray)));
                }

                ResumeAt(stray + 1);
                break;
            case RIGHT_BRACE:
                Report(_braces.DescribeStray(stray));
                ResumeAt(stray + 1);
                break;
            default:
                Diagnose(stray, RULE_scope, Fault.AStatement);
                _skipper.NoteMacro(stray);
                var isAlone = _tokens.KindAt(stray) == DIRECTIVE || _skipper.ClearlyStartsItem(stray + 1);
                ResumeAt(isAlone ? stray + 1 : _skipper.PastStatement(stray, stray + 1));
                break;
        }
    }

    private void Diagnose(int first, int rule, int expected)
    {
        var isRestOfSkippedCode = expected == Fault.AStatement && Here == _resumedAt && !_tokens.StartsLine(Here);
        if (!_tokens[Here].IsFaulty && !isRestOfSkippedCode && !FollowsDoubtfulName())
        {
            Report(new Fault(_tokens, first, Here, rule, expected).Explain());
        }
    }

    /// <summary>
    /// A function that the shader tried to define, or a variable that it named <c>lit</c>, has had its error.
    /// </summary>
    private bool FollowsDoubtfulName() =>
        (_tokens.KindAt(Here) == LEFT_PAREN || _tokens.KindAt(Here - 1) == FUNCTION)
        && _tokens.KindAt(Here - 2) != TYPE
        && DoubtfulNames.Contains(_tokens.Quote(Here - 1));

    private void Report(Finding finding)
    {
        _diagnostics.Report(finding);
        if (_diagnostics.IsFull)
        {
            GiveUp();
        }
    }
}
