namespace MiniGlsl.Tests.Support;

/// <summary>
/// Compares text with a file of the repository. <c>make golden</c> rewrites the files of tests marked
/// <c>Suite=Golden</c>.
/// </summary>
internal static class Golden
{
    public static void ShouldMatchFile(this string text, string relativePath)
    {
        var path = Repository.PathOf(relativePath);
        if (Environment.GetEnvironmentVariable("MINIGLSL_WRITE_GOLDEN") == "1")
        {
            File.WriteAllText(path, text);
        }

        text.ShouldBe(
            File.ReadAllText(path),
            $"{relativePath} is out of date; if the change is meant, run `make golden`"
        );
    }
}
