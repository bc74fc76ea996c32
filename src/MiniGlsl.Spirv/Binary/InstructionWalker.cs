using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Binary;

/// <summary>One instruction where it lies in a binary module.</summary>
public readonly ref struct RawInstruction
{
    internal RawInstruction(ReadOnlySpan<uint> words, int offset)
    {
        Words = words;
        Offset = offset;
    }

    /// <summary>All of its words. The first holds the word count and the opcode.</summary>
    public ReadOnlySpan<uint> Words { get; }

    /// <summary>The index of its first word in the module.</summary>
    public int Offset { get; }

    /// <summary>Its opcode, which may be one that <see cref="Op"/> does not list.</summary>
    public Op Opcode => (Op)Words[0];
}

/// <summary>Walks the instructions of a binary module in a <c>foreach</c>, and allocates nothing.</summary>
public ref struct InstructionWalker
{
    private readonly ReadOnlySpan<uint> _words;
    private int _next = ModuleHeader.WordCount;

    /// <summary>Checks the header, and stands before the first instruction.</summary>
    /// <exception cref="SpirvException">The header is wrong.</exception>
    public InstructionWalker(ReadOnlySpan<uint> words)
    {
        Header = ModuleHeader.Read(words);
        _words = words;
    }

    /// <summary>The module's header.</summary>
    public ModuleHeader Header { get; }

    /// <summary>The instruction that <see cref="MoveNext"/> reached.</summary>
    public RawInstruction Current { get; private set; }

    /// <summary>Makes the walker usable in a <c>foreach</c>.</summary>
    public readonly InstructionWalker GetEnumerator() => this;

    /// <summary>Steps to the next instruction; false at the end of the module.</summary>
    /// <exception cref="SpirvException">The word count is zero, or runs past the end.</exception>
    public bool MoveNext()
    {
        if (_next == _words.Length)
        {
            return false;
        }

        var count = (int)(_words[_next] >> 16);
        if (count == 0 || count > _words.Length - _next)
        {
            throw new SpirvException(DescribeBadWordCount(_words[_next..]), _next);
        }

        Current = new RawInstruction(_words.Slice(_next, count), _next);
        _next += count;
        return true;
    }

    internal static string DescribeBadWordCount(ReadOnlySpan<uint> rest)
    {
        var (name, count) = (SpirvGrammar.NameOf((Op)rest[0]), rest[0] >> 16);
        return count == 0
            ? $"{name} has a word count of zero"
            : $"the file is truncated: {name} has {count} words, but only {rest.Length} are left";
    }
}
