namespace MiniGlsl.Driver.Manual;

internal static class ProgramVersion
{
    /// <summary>The one version of Directory.Build.props.</summary>
    public static string Text => typeof(ProgramVersion).Assembly.GetName().Version!.ToString(3);
}
