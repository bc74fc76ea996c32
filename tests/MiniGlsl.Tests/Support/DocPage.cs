using System.Text.RegularExpressions;

namespace MiniGlsl.Tests.Support;

/// <summary>A page of the manual, whose examples a test runs.</summary>
internal sealed class DocPage(string name)
{
    private readonly string _text = File.ReadAllText(Repository.PathOf($"docs/{name}"));

    /// <summary>The fenced blocks of one language, in order.</summary>
    public string[] Blocks(string language) =>
        [
            .. Regex
                .Matches(_text, $"```{language}\n(.*?)```", RegexOptions.Singleline)
                .Select(block => block.Groups[1].Value),
        ];

    /// <summary>Each C# block must stand, as it is, in the body of a method of a test file.</summary>
    public void ShouldBeCompiledIn(string testFile)
    {
        var source = File.ReadAllText(Repository.PathOf($"tests/MiniGlsl.Tests/{testFile}"))
            .Replace("\n        ", "\n");

        Blocks("csharp").ShouldNotBeEmpty();
        Assert.All(Blocks("csharp"), block => source.ShouldContain(block, Case.Sensitive));
    }
}
