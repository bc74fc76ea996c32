using MiniGlsl.Lab.Interface;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Comparison;

/// <summary>
/// Finds the inputs that chance misses: those that take a thin arm, and those on and beside the edge of each
/// comparison. For each goal that few inputs meet, it starts from the nearest one and moves downhill, a batch of tries
/// at a time.
/// </summary>
internal sealed class ArmSearch(BoundShader reference, InputSpace space, Certainty certainty, Moves moves)
{
    /// <summary>
    /// The steps that the search may run. It is no span of time, so that every machine finds the same inputs.
    /// </summary>
    private const long Budget = 4_000_000;

    /// <summary>What a batch costs, in steps, before it runs any.</summary>
    private const int Overhead = 200;

    /// <summary>Beyond this many steps the budget buys nothing, and the record of a run is huge.</summary>
    private const int LongestRun = 250_000;

    private const float CloseToEdge = 1e-3f;
    private const int Attempts = 6;
    private const int MostRounds = 60;
    private const int MostIdleRounds = 3;

    private readonly DistanceMeter _meter = new(reference);
    private readonly Dictionary<Goal, Progress> _goals = [];
    private readonly List<float[]> _found = [];
    private long _spent;

    /// <summary>More inputs that are certain, for the goals that the given ones leave open.</summary>
    public List<float[]> Extend(float[][] inputs, Random random)
    {
        if (space.UsedCoordinates.Length == 0 || StepsFor([.. inputs.Take(Rows.Lanes)]) > LongestRun)
        {
            return [];
        }

        // A long shader cannot afford all the batches, and each should then hold every kind of input.
        float[][] shuffled = [.. inputs];
        random.Shuffle(shuffled);
        foreach (var batch in shuffled.Chunk(Rows.Lanes).TakeWhile(_ => _spent < Budget / 2))
        {
            Measure(batch);
            Note(batch);
        }

        // Arms come before edges, and what no input meets comes first of all.
        var open = _goals.OrderBy(pair => pair.Key.Sign == 0).ThenBy(pair => pair.Value.Hits > 0).ToList();
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            foreach (var (goal, progress) in open.Where(pair => !pair.Value.IsDone).TakeWhile(_ => _spent < Budget))
            {
                // Only round numbers make a tie certain, so every other attempt keeps to them.
                var from = attempt < 2 ? progress.Nearest : moves.Reroll(shuffled[random.Next(shuffled.Length)]);
                Pursue(goal, progress, from, isRound: attempt % 2 == 1);
            }
        }

        return _found;
    }

    private void Pursue(Goal goal, Progress progress, float[] start, bool isRound)
    {
        var (input, distance) = Descend(goal, isRound ? Moves.Round(start) : start, isRound);
        var wantsSides = goal.Sign == 0 && distance < CloseToEdge && progress.Sides < Progress.EnoughHits;
        if (distance > 0 && !wantsSides)
        {
            return;
        }

        // One input proves little, and may yet be left out. Its neighbours vary the rest, and lie on both sides of an
        // edge.
        float[][] neighbours = [input, .. Enumerable.Range(1, Rows.Lanes - 1).Select(_ => moves.Vary(input))];
        var distances = DistancesTo(goal, neighbours);
        var hits = Keep(neighbours.Where((_, lane) => distances[lane] == 0).Take(2 * Progress.EnoughHits));
        progress.Sides += wantsSides ? Keep(neighbours.Where((_, lane) => distances[lane] is > 0 and < 1)) : 0;
        progress.IsDone |= hits > 0;
    }

    /// <summary>Adds those of some inputs that are certain, and says how many they are.</summary>
    private int Keep(IEnumerable<float[]> inputs)
    {
        var kept = certainty.Keep([.. inputs]);
        _spent += Jitter.Copies * (Overhead + reference.Interpreter.Routine.StepCount);
        if (kept.Length > 0)
        {
            _found.AddRange(kept);
            Measure(kept);
            Note(kept);
        }

        return kept.Length;
    }

    private (float[] Input, float Distance) Descend(Goal goal, float[] input, bool isRound)
    {
        var distance = float.PositiveInfinity;
        for (int round = 0, idle = 0; round < MostRounds && idle < MostIdleRounds && _spent < Budget; round++)
        {
            var nudges = moves.Nudge(input);
            var nudged = DistancesTo(goal, nudges);
            if ((distance = nudged[0]) == 0)
            {
                break;
            }

            var tries = moves.Downhill(nudges, nudged);
            tries = isRound ? Array.ConvertAll(tries, Moves.Round) : tries;
            var distances = DistancesTo(goal, tries);
            var best = Array.IndexOf(distances, distances.Min());
            idle = distances[best] < 0.98f * distance ? 0 : idle + 1;
            (input, distance) = distances[best] < distance ? (tries[best], distances[best]) : (input, distance);
        }

        return (input, distance);
    }

    private float[] DistancesTo(Goal goal, float[][] batch)
    {
        Measure(batch);
        var distances = new float[batch.Length];
        Array.Fill(distances, float.MaxValue);
        foreach (var reading in _meter.Readings.Where(reading => reading.Step == goal.Step))
        {
            for (var lane = 0; lane < batch.Length; lane++)
            {
                distances[lane] = Math.Min(distances[lane], reading.DistanceTo(goal.Sign, lane));
            }
        }

        return distances;
    }

    private void Measure(float[][] batch) => _spent += Overhead + StepsFor(batch, _meter);

    private int StepsFor(float[][] batch, Probe? probe = null) =>
        reference.Interpreter.Run(space.Load(reference, batch), probe).MostStepsTaken;

    /// <summary>Credits every goal with what the batch that was just measured does for it.</summary>
    private void Note(float[][] batch)
    {
        Instruction? previous = null;
        foreach (var reading in _meter.Readings)
        {
            // The components of a select share their condition, so one stands for all.
            var isSelect = !Margins.IsComparison(reading.Step);
            if (!isSelect || reading.Step.Source != previous)
            {
                for (var sign = -1; sign <= 1; sign += isSelect ? 2 : 1)
                {
                    var goal = new Goal(reading.Step, sign);
                    (_goals.GetValueOrDefault(goal) ?? (_goals[goal] = new Progress(batch[0]))).Note(
                        reading,
                        sign,
                        batch
                    );
                }
            }

            previous = reading.Step.Source;
        }
    }
}
