using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Binary;

/// <summary>
/// What earlier instructions say about later operands: how wide a literal number is, and which set an extended
/// instruction is from. Readers of binary and of text share it.
/// </summary>
internal sealed class OperandContext(uint bound, int wordCount)
{
    private readonly IdTable<NumberType> _types = new(bound, wordCount);
    private readonly IdTable<uint> _typeOfValue = new(bound, wordCount);
    private readonly IdTable<uint> _sets = new(denseCount: 0);

    public ExtendedSet SetOf(uint import) => (ExtendedSet)_sets[import];

    /// <summary>The type of the literals in a constant or a switch, of which the first two words are enough.</summary>
    public NumberType NumberTypeIn(ReadOnlySpan<uint> words)
    {
        if ((Op)words[0] != Op.Switch)
        {
            return _types[words[1]];
        }

        var selector = _types[_typeOfValue[words[1]]];
        return selector.IsInteger ? selector : default;
    }

    public void Remember(GrammarEntry entry, ReadOnlySpan<uint> words)
    {
        if (words.Length < 3)
        {
            return;
        }

        if ((Op)words[0] is Op.TypeInt or Op.TypeFloat)
        {
            _types[words[1]] = NumberType.DeclaredBy(words);
        }
        else if ((Op)words[0] == Op.ExtInstImport)
        {
            _sets[words[1]] = (uint)ExtendedSets.FromName(LiteralString.Unpack(words[2..]));
        }
        else if (entry.HasResultType)
        {
            _typeOfValue[words[2]] = words[1];
        }
    }
}
