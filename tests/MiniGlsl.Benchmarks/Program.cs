using MiniGlsl.Benchmarks;

// With arguments, only the groups that they name are measured.
using var workspace = new Workspace();
(string Name, Func<Workspace, IEnumerable<Row>> Measure)[] groups =
[
    ("compile", CompilerRows.Measure),
    ("optimize", OptimizerRows.Measure),
    ("modules", ModuleRows.Measure),
    ("lab", LabRows.Measure),
    ("growth", GrowthRows.Measure),
];

List<Row> rows = [];
foreach (var (name, measure) in groups.Where(group => args is [] || args.Contains(group.Name)))
{
    Console.Error.WriteLine($"Measuring {name}...");
    rows.AddRange(measure(workspace));
}

Console.WriteLine("| Work | Ours | Peer | Its figure | Ratio | Must | Met |");
Console.WriteLine("|---|---|---|---|---|---|---|");
rows.ForEach(Console.WriteLine);
