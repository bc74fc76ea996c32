namespace MiniGlsl.Lab.Comparison;

/// <summary>How near the search has come to a goal.</summary>
internal sealed class Progress(float[] first)
{
    public const int EnoughHits = 16;

    private float _distance = float.MaxValue;

    public float[] Nearest { get; private set; } = first;

    public int Hits { get; private set; }

    /// <summary>How many inputs lie just beside the edge, if the goal is one.</summary>
    public int Sides { get; set; }

    public bool IsDone { get; set; }

    public void Note(Reading reading, int sign, float[][] batch)
    {
        for (var lane = 0; lane < batch.Length && !IsDone; lane++)
        {
            var distance = reading.DistanceTo(sign, lane);
            (Nearest, _distance) = distance < _distance ? (batch[lane], distance) : (Nearest, _distance);
            Hits += distance == 0 ? 1 : 0;

            // An edge needs inputs just beside it, however many lie on it.
            IsDone = sign != 0 && Hits >= EnoughHits;
        }
    }
}
