namespace MiniGlsl.Tests.Support;

/// <summary>Finds files of the checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "MiniGlsl.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run only inside the repository.");
        }

        return folder.FullName;
    }
}
