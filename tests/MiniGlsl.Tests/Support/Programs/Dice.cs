namespace MiniGlsl.Tests.Support.Programs;

/// <summary>The generators' random choices.</summary>
internal sealed class Dice(Random random)
{
    public bool Chance(int percent) => random.Next(100) < percent;

    public int Between(int least, int most) => random.Next(least, most + 1);

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    /// <summary>Makes one of the choices, each as often as its weight says. A weight of zero rules one out.</summary>
    public T Weighted<T>(params (int Weight, Func<T> Make)[] choices)
    {
        var ticket = random.Next(choices.Sum(choice => choice.Weight));
        return choices.First(choice => (ticket -= choice.Weight) < 0).Make();
    }

    /// <summary>Between <paramref name="least"/> and <paramref name="most"/> things, made in order.</summary>
    public T[] Several<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, Between(least, most)).Select(_ => make())];

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToArray();
        random.Shuffle(shuffled);
        return shuffled;
    }
}
