namespace MiniGlsl.Spirv.Text;

/// <summary>The kinds of mistake in assembly text. The numbers are stable.</summary>
public enum AssemblyError
{
    /// <summary>
    /// Something else stands where an instruction should start, or its result id is missing or unwanted.
    /// </summary>
    BadInstruction = 1,

    /// <summary>An opcode, an enumerant, an extended set or one of its instructions does not exist.</summary>
    UnknownName = 2,

    /// <summary>An operand is missing, or is not of the kind that the instruction takes there.</summary>
    BadOperand = 3,

    /// <summary>A number is misspelt, does not fit its type, or has no type.</summary>
    BadNumber = 4,

    /// <summary>A string has no closing quote, or holds a zero byte.</summary>
    BadString = 5,

    /// <summary>An id is misspelt, or declares a second type.</summary>
    BadId = 6,

    /// <summary>The text or one instruction is beyond a limit.</summary>
    TooLarge = 7,
}

/// <summary>Assembly text is wrong. The message starts with the line.</summary>
public sealed class AssemblyException : SpirvException
{
    internal AssemblyException(AssemblyError error, string problem, string? help, int line, int offset, int length)
        : base($"line {line}: {problem}{(help is null ? "" : $"; {help}")}")
    {
        Error = error;
        Problem = problem;
        Help = help;
        Line = line;
        Offset = offset;
        Length = length;
    }

    /// <summary>The kind of mistake.</summary>
    public AssemblyError Error { get; }

    /// <summary>What is wrong, without the place and the help.</summary>
    public string Problem { get; }

    /// <summary>How to mend it, such as "did you mean 'OpLoad'?", when there is something to say.</summary>
    public string? Help { get; }

    /// <summary>The line of the mistake, counted from 1.</summary>
    public int Line { get; }

    /// <summary>
    /// Where the mistake starts: in characters when the text was a string, and in bytes when it was UTF-8.
    /// </summary>
    public int Offset { get; }

    /// <summary>How long the mistake is, in the same unit as <see cref="Offset"/>.</summary>
    public int Length { get; }
}
