namespace MiniGlsl.Driver.Terminal;

/// <summary>A bar on standard error, which shows only on a terminal. It is for one thread at a time.</summary>
internal sealed class ProgressBar(string activity, int total)
{
    private const int Width = 30;
    private const int MillisecondsBetweenDraws = 50;

    private readonly bool _isVisible = StandardStream.Error.IsTerminal;
    private int _done;
    private int _drawnLength;
    private long _drawnAt;

    public void Advance()
    {
        _done++;
        if (_isVisible && Environment.TickCount64 - _drawnAt >= MillisecondsBetweenDraws)
        {
            var bar = new string('#', (int)((long)Width * _done / total)).PadRight(Width, '.');
            var line = $"{activity} [{bar}] {_done}/{total}";
            StandardStream.Error.Write("\r" + line);
            (_drawnLength, _drawnAt) = (line.Length, Environment.TickCount64);
        }
    }

    /// <summary>Wipes the bar, to make room for other text. The next step draws it again.</summary>
    public void Clear()
    {
        if (_drawnLength > 0)
        {
            StandardStream.Error.Write($"\r{new string(' ', _drawnLength)}\r");
            (_drawnLength, _drawnAt) = (0, 0);
        }
    }
}
