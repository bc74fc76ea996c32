namespace MiniGlsl.Benchmarks;

/// <summary>What a process costs: its median time, and its peak memory.</summary>
internal sealed record Cost(double Seconds, double Megabytes)
{
    public override string ToString() => $"{Seconds * 1000:0.0} ms, {Megabytes:0} MB";
}

/// <summary>One line of the table.</summary>
internal sealed record Row(
    string Work,
    string Ours,
    string Peer,
    string Theirs,
    string Ratio,
    string Must = "",
    bool? IsMet = null
)
{
    public static Row Faster(string work, Cost ours, string peer, Cost theirs, double? atLeast = null)
    {
        var ratio = theirs.Seconds / ours.Seconds;
        var must = atLeast is null ? "" : $"≥ {atLeast}";
        return new(
            work,
            $"{ours}",
            peer,
            $"{theirs}",
            $"{ratio:0.0} times as fast",
            must,
            atLeast is null ? null : ratio >= atLeast
        );
    }

    public static Row Within(string work, Cost ours, string peer, Cost theirs, double? atMost = null)
    {
        var ratio = ours.Seconds / theirs.Seconds;
        var must = atMost is null ? "" : $"≤ {atMost}";
        return new(
            work,
            $"{ours}",
            peer,
            $"{theirs}",
            $"{ratio:0.00} of its time",
            must,
            atMost is null ? null : ratio <= atMost
        );
    }

    /// <summary>The row with a second ratio and bound, for memory.</summary>
    public Row AndMemory(Cost ours, Cost theirs, double atMost) =>
        this with
        {
            Ratio = $"{Ratio}, {ours.Megabytes / theirs.Megabytes:0.00} of its memory",
            Must = $"{Must}, ≤ {atMost}",
            IsMet = IsMet == true && ours.Megabytes <= atMost * theirs.Megabytes,
        };

    public override string ToString() =>
        $"| {Work} | {Ours} | {Peer} | {Theirs} | {Ratio} | {Must} | {IsMet switch { true => "yes", false => "**no**", null => "" }} |";
}
