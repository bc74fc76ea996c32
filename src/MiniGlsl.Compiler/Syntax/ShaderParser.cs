using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Syntax.Recovery;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>
/// The generated parser, with a hook at each end of a rule. It keeps no parse tree: as a rule completes,
/// <see cref="SyntaxBuilder"/> turns what it matched into a node of the syntax tree.
/// </summary>
internal sealed class ShaderParser : MiniGlslParser
{
    private readonly TokenList _tokens;
    private readonly TokenCursor _cursor;
    private readonly SyntaxBuilder _builder;
    private readonly SyntaxRecovery _recovery;
    private readonly Action<string>? _traceRule;
    private readonly List<OpenRule> _openRules = [];
    private int _nesting;
    private bool _isTooDeep;

    private ShaderParser(
        TokenCursor cursor,
        TokenList tokens,
        bool classic,
        DiagnosticBag diagnostics,
        Action<string>? traceRule
    )
        : base(cursor, TextWriter.Null, TextWriter.Null)
    {
        _tokens = tokens;
        _cursor = cursor;
        _builder = new SyntaxBuilder(tokens, classic, diagnostics);
        _recovery = new SyntaxRecovery(tokens, cursor, _openRules, diagnostics);
        _traceRule = traceRule;
        BuildParseTree = false;
        ErrorHandler = _recovery;
        Interpreter = new ElsePredictor(this, _ATN, decisionToDFA);
    }

    /// <summary>
    /// Parses a shader, going on after each error. Null when there is nothing left that is worth checking.
    /// </summary>
    public static ProgramSyntax? Parse(
        TokenList tokens,
        bool classic,
        DiagnosticBag diagnostics,
        Action<string>? traceRule
    )
    {
        var parser = new ShaderParser(new TokenCursor(tokens), tokens, classic, diagnostics, traceRule);
        if (!parser._recovery.FindStart())
        {
            return null;
        }

        parser.program();
        return parser._isTooDeep ? null : new ProgramSyntax(parser._builder.Program, parser._recovery.DoubtfulNames);
    }

    public override void EnterRule(ParserRuleContext localctx, int state, int ruleIndex)
    {
        var nests = Nests(ruleIndex);
        if (nests)
        {
            Descend();
        }

        State = state;
        Context = localctx;
        _openRules.Add(new OpenRule(ruleIndex, _cursor.Index, _builder.Count, nests));
    }

    public override void ExitRule()
    {
        var rule = _openRules[^1];
        _builder.Complete(rule, _cursor.Index, isBroken: _cursor.IsMuted);
        if (_cursor.IsMuted)
        {
            _recovery.Leave(rule);
        }
        else
        {
            _traceRule?.Invoke($"{ruleNames[rule.Index]} -> {_tokens.Quote(rule.FirstToken, _cursor.Index - 1)}");
        }

        _nesting -= rule.Nests ? 1 : 0;
        _openRules.RemoveAt(_openRules.Count - 1);
        State = Context.invokingState;
        Context = (ParserRuleContext)Context.Parent;
    }

    private void Descend()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            // Generated code leaves each rule in a `finally`, which must not mistake it for a whole one.
            _recovery.GiveUp();
            throw new InsufficientExecutionStackException();
        }

        if (++_nesting > Limits.Nesting)
        {
            _isTooDeep = true;
            _recovery.GiveUp(LimitErrors.NestedTooDeeply(_tokens.SpanAt(_cursor.Index)));
        }
    }

    /// <summary>
    /// Whether a rule opens a level. An <c>if</c> and the braces of its arm are one level, and the outer braces none.
    /// </summary>
    private bool Nests(int rule) =>
        rule switch
        {
            RULE_ifStatement or RULE_whileStatement or RULE_call => true,
            RULE_primary => _cursor.LA(1) == LEFT_PAREN,
            RULE_scope => _openRules is [.., { Index: RULE_scope }, _],
            _ => false,
        };
}

/// <summary>A rule that the parser is in.</summary>
/// <param name="Index">One of the parser's <c>RULE_</c> constants.</param>
/// <param name="FirstToken">Where it began.</param>
/// <param name="FirstNode">How many nodes the builder held when it began.</param>
/// <param name="Nests">Whether it counts towards the limit on nesting.</param>
internal readonly record struct OpenRule(int Index, int FirstToken, int FirstNode, bool Nests);
