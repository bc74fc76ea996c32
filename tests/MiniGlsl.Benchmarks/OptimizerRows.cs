namespace MiniGlsl.Benchmarks;

internal static class OptimizerRows
{
    public static IEnumerable<Row> Measure(Workspace workspace)
    {
        workspace.WriteTwins("medium", Inputs.Statements(2000));
        return [Speed(workspace, "phong", "`phong`"), Speed(workspace, "medium", "2,000 statements")];
    }

    private static Row Speed(Workspace workspace, string name, string title)
    {
        var (ours, theirs) = workspace.Race(
            $"miniglsl {name}.frag --optimize --target vulkan -O ours.spv",
            $"glslc -O {name}.glsl.frag -o theirs.spv",
            "--min-runs",
            "5"
        );
        return Row.Faster($"`--optimize`, {title}", ours, "`glslc -O`", theirs, atLeast: 10);
    }
}
