namespace MiniGlsl.Compiler.Text;

/// <summary>The characters from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>The empty span just after this one, where something is missing.</summary>
    public TextSpan After => new(End, End);

    public TextSpan To(TextSpan last) => new(Start, last.End);
}
