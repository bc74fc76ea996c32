using MiniGlsl.Lab.Comparison;

namespace MiniGlsl.Lab.Grading;

/// <summary>What a submission must get through, in order.</summary>
internal enum Check
{
    /// <summary>It is there, and can be read.</summary>
    File,
    Spirv,
    Validation,
    Rules,
    Results,
}

/// <summary>
/// The first check that a submission failed. The message may quote the submission, and may have several lines.
/// </summary>
internal sealed record Failure(Check Check, string Message, Disagreement? Disagreement = null)
{
    /// <summary>The word for the check in reports, which scripts rely on.</summary>
    public string CheckName =>
        Check switch
        {
            Check.File => "file",
            Check.Spirv => "spirv",
            Check.Validation => "validation",
            Check.Rules => "rules",
            _ => "results",
        };
}
